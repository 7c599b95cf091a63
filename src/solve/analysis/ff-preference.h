/* What someone wants from a frontier, in terms that still mean something on the next one. */
#pragma once

#include "solve/analysis/ff-choice.h"

typedef struct
{
  FfFraction lambda;   /* the choice is best for this λ */
  gboolean has_budget; /* the budget decides, and λ follows it */
  guint criterion;
  FfDecimal budget;
  FfBudgetOutcome outcome; /* of the budget, when it was last applied */
} FfPreference;

#define FF_PREFERENCE_INIT ((FfPreference){ .lambda = { 0, 1 } })

/* What @preference picks from @frontier, which has one point at least. */
FfChoice ff_preference_apply (FfPreference *preference, const FfFrontier *frontier);
/* Makes @preference agree with a direct @choice: it has no budget, and a λ for which @choice is
 * best. */
void ff_preference_adopt (FfPreference *preference, const FfFrontier *frontier, FfChoice choice);

/* FALSE only for a budget in whole units for which @frontier may not know the best flow. */
gboolean ff_preference_is_proven (const FfPreference *preference, const FfFrontier *frontier);
/* What to ask of other frontiers beside @choice: @preference, unless the choice is a whole point
 * that no λ singles out. Its own cost 1 is then the budget. */
FfPreference ff_preference_for_comparing (const FfPreference *preference, FfChoice choice);

/* Finds @choice of @from in @to, which is a fuller frontier of the same problem. A whole point
 * that is dominated there gives way to a better one. */
FfChoice ff_choice_carry_over (const FfFrontier *from, FfChoice choice, const FfFrontier *to);
