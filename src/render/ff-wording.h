/* Choices and λ in words, for people. Numbers have the locale's decimal mark. */
#pragma once

#include "solve/analysis/ff-choice.h"

/* "(25, 29)", with a semicolon where the comma is the decimal mark. */
char *ff_costs_describe (const FfDecimal cost[2]);
/* "Y1 = (25, 29)", or "Y1–Y2 = (26, 27)" between two points. */
char *ff_choice_describe (const FfFrontier *frontier, FfChoice choice);
/* "best for λ 1/6 … 1/3", or "50% of Y1 and 50% of Y2, best for λ 1/3". */
char *ff_choice_explain (const FfFrontier *frontier, FfChoice choice);

/* The functions above are exact. These are rounded, and take names and units from @network. */

/* "Y1", "25% Y1 + 75% Y2", or "Unsupported point between Y1 and Y2". */
char *ff_choice_name (FfChoice choice);
/* "14 880 €", with a decimal or two more if the next point is that close. @unit can be NULL. */
char *ff_choice_format_cost (const FfFrontier *frontier, FfChoice choice, guint criterion,
                             const char *unit);
/* "(14 880, 13 960)". */
char *ff_choice_format_costs (const FfFrontier *frontier, FfChoice choice);
/* "Tolls: 14 880 €". */
char *ff_choice_describe_cost (const FfNetwork *network, const FfFrontier *frontier,
                               FfChoice choice, guint criterion);
/* "5.1% above the least", or "" while the least is not known. */
char *ff_choice_describe_excess (const FfFrontier *frontier, FfChoice choice, guint criterion);
/* "Towards Y9, spending 1 € saves 2.8 dose." For an unsupported point, why it has no λ. */
char *ff_choice_describe_trade (const FfNetwork *network, const FfFrontier *frontier,
                                FfChoice choice);

/* The fraction if it is short, and otherwise a decimal with at most @places decimals. */
char *ff_lambda_format (FfFraction lambda, guint places);
/* One @end, 0 or 1, of the point's λ interval. It is a fraction only if both ends are short
 * fractions, so that the two are easy to compare. */
char *ff_point_format_lambda (const FfPoint *point, guint end);
/* Reads a typed λ from 0 to 1: "1/3", "0.25" or "0,25". */
gboolean ff_lambda_parse_typed (const char *text, FfFraction *lambda);
/* Reads a typed budget. Unlike a cost in a file, it keeps as many digits as a total can have. */
gboolean ff_budget_parse_typed (const char *text, FfDecimal *budget);
/* An amount or a cost of a flow. The long decimals that a mixture can have are rounded. */
char *ff_amount_format (FfDecimal amount);
/* "The largest 5 of 80 routes, with 31% of the flow", for the first @count of @groups. Both arrays
 * hold FfRouteGroup, and @all_groups is the whole flow. */
char *ff_main_routes_describe (const GArray *groups, guint count, const GArray *all_groups);
