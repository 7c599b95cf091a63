/* What tests of every layer share. */
#pragma once

#include "solve/ff-frontier.h"

/* Asserts that a decimal prints as @expected. */
#define assert_decimal(value, expected)                                                            \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *printed_ = ff_decimal_to_string (value);                                      \
    g_assert_cmpstr (printed_, ==, expected);                                                      \
  }                                                                                                \
  G_STMT_END

/* Asserts that describe_frontier() gives @expected. */
#define assert_frontier(frontier, expected)                                                        \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *described_ = describe_frontier (frontier);                                    \
    g_assert_cmpstr (described_, ==, expected);                                                    \
  }                                                                                                \
  G_STMT_END

/* "(24, 34) 0..1/6; (25, 29) 1/6..1", or "infeasible". */
char *describe_frontier (const FfFrontier *frontier);

/* Asserts that the independent verifier proves @frontier right. */
void assert_verified (const FfFrontier *frontier);

/* The decimal that @text spells exactly, or unlimited for "inf". */
FfDecimal decimal (const char *text);

/* The path of a file in the shared folder beside the project. If it is absent, this marks the
 * test as skipped and returns NULL. */
char *shared_file (const char *relative_path);

/* The network of the paper's Figure 1 and Table 4. */
FfNetwork *paper_network (void);

/* A small network that mixes every feature of the model: ties, transit 0, loops, parallel arcs,
 * decimals, waiting, totals, zones and negative costs. It can be infeasible, unbounded or have a
 * negative cycle, but most are none of these. */
FfNetwork *random_network (GRand *rand);
/* Adds minimums of every kind and costs of arrival, and can make the amount "min". */
void add_random_minimums (FfNetwork *network, GRand *rand);

/* A square grid of two-way streets, crossed from west to east, with waiting and totals. */
FfNetwork *grid_network (guint32 seed, guint side, guint horizon, guint amount);
/* Eight layers of @width depots, joined by random lanes whose costs change at every step. */
FfNetwork *layered_network (guint32 seed, guint width, guint horizon, guint amount);
