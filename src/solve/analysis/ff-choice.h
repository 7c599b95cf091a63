/* One flow chosen from a frontier: an extreme point, or one between two neighbours. That is a
 * mixture of the two or, where flow comes in whole units, one of the frontier's whole points. */
#pragma once

#include "solve/ff-whole-frontier.h"

/* The decimals to which the costs of a mixture are rounded. */
#define FF_CHOICE_PLACES 9

typedef struct
{
  guint point; /* the chosen point, or the first of the two that the choice is between */
  /* How far cost 1 is on the way to that of point + 1: at least 0, and less than 1. */
  FfFraction share;
  FfWholePoint whole; /* all zero bits, unless ff_choice_is_whole() */
} FfChoice;

typedef enum
{
  FF_BUDGET_MET,
  FF_BUDGET_TOO_LOW,  /* no flow costs so little; the choice is the point that comes closest */
  FF_BUDGET_UNKNOWN,  /* the answer is in a gap of a partial frontier; the choice is beside it */
  FF_BUDGET_TOO_FINE, /* more decimals than costs this large allow; the choice is within budget */
} FfBudgetOutcome;

/* Every function here that takes a frontier needs it to have one point at least. */

FfChoice ff_choice_point (guint point);
/* @share is from 0 to 1, and @point must have an edge unless it is 0. */
FfChoice ff_choice_mixture (guint point, FfFraction share);
/* @index counts the frontier's whole points. */
FfChoice ff_choice_whole (const FfFrontier *frontier, guint index);
FfChoice ff_choice_by_lambda (const FfFrontier *frontier, FfFraction lambda);
/* The least of the other cost with cost @criterion (0 or 1) at most @budget. In whole units it
 * is the best whole point that the frontier knows. O(log points). */
FfBudgetOutcome ff_choice_by_budget (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                                     FfChoice *choice);

/* The same as if flow could be divided, whatever the network says. */
FfBudgetOutcome ff_choice_mixture_by_budget (const FfFrontier *frontier, guint criterion,
                                             FfDecimal budget, FfChoice *choice);
/* For a budget that is met in whole units: how much better a flow could be than that choice. The
 * status is FF_WHOLE_CANCELLED if it is not proven and no search has answered. */
FfWholeBound ff_choice_bound (const FfFrontier *frontier, guint criterion, FfDecimal budget);
/* The point that is @steps from @choice, as far as the ends. Whole points count too. */
FfChoice ff_choice_move (const FfFrontier *frontier, FfChoice choice, int steps);

/* Whether it is no extreme point, and so one of the next two. */
gboolean ff_choice_is_between (FfChoice choice);
gboolean ff_choice_is_mixture (FfChoice choice);
/* Whether it is a whole point that is not extreme. */
gboolean ff_choice_is_whole (FfChoice choice);
/* Whether there is a λ for which it is best. */
gboolean ff_choice_is_supported (FfChoice choice);
gboolean ff_choice_equal (FfChoice a, FfChoice b);
/* Exact for a point; for a mixture, rounded once to FF_CHOICE_PLACES decimals. */
FfDecimal ff_choice_cost (const FfFrontier *frontier, FfChoice choice, guint criterion);
/* The λ that a choice stands for: the middle of a point's interval, or else that of the edge,
 * though an unsupported point is not best for it.
 * FALSE, with the end of the interval, if the middle has too many digits for a fraction. */
gboolean ff_choice_lambda (const FfFrontier *frontier, FfChoice choice, FfFraction *lambda);
/* The earliest flow of a point (see ff_frontier_earliest_flow()), a mixture of two of those,
 * or the flow of a whole point, which must be one of @frontier.
 * It is always feasible and exactly conserved. Where the amounts of a mixture have no end of
 * decimals, as thirds do, it is a mixture that differs by less than 10^-9 on any link and in
 * either cost, as far as 30 digits in an amount allow. */
FfFlow *ff_choice_flow (const FfFrontier *frontier, FfChoice choice);
/* The same for a mixture, given the flows of its two points. */
FfFlow *ff_choice_mix (const FfFrontier *frontier, FfChoice choice, const FfFlow *from,
                       const FfFlow *to);

/* How much cost 2 falls for each unit by which cost 1 rises, from @point to the next. FALSE if the
 * two are not known to be neighbours. */
gboolean ff_exchange_rate (const FfFrontier *frontier, guint point, FfFraction *rate);
/* The same from the last extreme point before @choice to it. */
gboolean ff_choice_exchange_rate (const FfFrontier *frontier, FfChoice choice, FfFraction *rate);
/* For people: "1 more Cost buys 5 less Risk". Names are those of @network. */
char *ff_exchange_rate_describe (FfFraction rate, const FfNetwork *network);
