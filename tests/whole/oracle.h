/* What the search for whole flows is checked against. It shares no code with src/solve/whole. */
#pragma once

#include "solve/ff-static-problem.h"
#include "solve/ff-whole.h"

/* The time-space network, once with each of its two costs. */
typedef struct
{
  FfStaticProblem *problems[2];
} Oracle;

/* Two costs, each times the cost factor of its problem. */
typedef struct
{
  FfInt128 cost[2];
} CostPair;

Oracle *oracle_new (const FfNetwork *network);
void oracle_free (Oracle *oracle);

/* Every non-dominated CostPair by rising cost 1, from trying every whole amount on every arc. NULL
 * if there are too many ways to try. */
GArray *oracle_find_points (const Oracle *oracle);
FfDecimal oracle_unscale (const Oracle *oracle, CostPair pair, guint criterion);
CostPair oracle_scale (const Oracle *oracle, const FfWholePoint *point);
/* Asserts that the flow of @plan is whole, keeps to every bound, is conserved, carries the amount
 * and costs what its point says. */
void oracle_assert_plan (const Oracle *oracle, const FfWholePlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Oracle, oracle_free)
