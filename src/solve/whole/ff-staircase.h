/* The best points known in a stretch, and so the prices that are still wanted: those below the
 * staircase that the points dominate. Between two neighbours lies one *gap*, whose highest price is
 * their local nadir point, moved in by one grain of each cost. */
#pragma once

#include "solve/whole/ff-stretch.h"

typedef struct
{
  FfPrice price;
  FfWholePlan *plan; /* NULL for the first and the last, which only bound what is wanted */
} FfStair;

typedef struct
{
  GArray *stairs; /* of FfStair, by rising cost 1 */
  FfInt128 grains[2];
  /* With a budget there is one point, and only what is better within the budget is wanted. */
  gboolean has_budget;
  guint criterion;
  FfInt128 budget; /* weighted, and a multiple of the grain */

  FfInt128 ceiling; /* no price that is wanted has more excess */
  FfInt128 floor;   /* no flow with a price that is wanted has less; the search raises it */
  guint n_added;
  guint n_added_at_ceiling; /* when that was last worked out */
} FfStaircase;

/* It wants every point that the two ends of @stretch do not dominate. */
FfStaircase *ff_staircase_new (const FfStretch *stretch);
/* It wants what is better than @plan, with a rise of at most @rise in @criterion. */
FfStaircase *ff_staircase_new_for_budget (const FfStretch *stretch, guint criterion, FfInt128 rise,
                                          const FfWholePlan *plan);
void ff_staircase_free (FfStaircase *staircase);

/* How many stairs have at most this weighted cost 1. This and the next are O(log points). */
guint ff_staircase_count_up_to (const FfStaircase *staircase, FfInt128 first);
gboolean ff_staircase_wants (const FfStaircase *staircase, FfPrice price);
/* Takes @plan, whose @price is wanted, and drops the points that it dominates. */
gboolean ff_staircase_add (FfStaircase *staircase, FfPrice price, FfWholePlan *plan,
                           FfEffort *effort);
/* Makes the ceiling exact. Adding to a long staircase lowers it only now and then. */
void ff_staircase_lower_ceiling (FfStaircase *staircase);

static inline const FfStair *
ff_staircase_stair (const FfStaircase *staircase, guint index)
{
  return &g_array_index (staircase->stairs, FfStair, index);
}

/* The highest price in the gap that follows the stair @index. */
static inline FfPrice
ff_staircase_corner (const FfStaircase *staircase, guint index)
{
  const FfStair *stair = ff_staircase_stair (staircase, index);

  return ff_price_make (stair[1].price.first - staircase->grains[0],
                        ff_price_second (stair[0].price) - staircase->grains[1]);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfStaircase, ff_staircase_free)
