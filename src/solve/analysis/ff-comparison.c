#include "solve/analysis/ff-comparison.h"

static void
compared_clear (gpointer data)
{
  FfCompared *entry = data;

  g_free (entry->name);
  g_clear_pointer (&entry->frontier, ff_frontier_unref);
  g_free (entry->failure);
}

FfComparison *
ff_comparison_new (guint current)
{
  FfComparison *comparison = g_atomic_rc_box_new (FfComparison);

  *comparison = (FfComparison){ g_array_new (FALSE, FALSE, sizeof (FfCompared)), current };
  g_array_set_clear_func (comparison->entries, compared_clear);
  return comparison;
}

FfComparison *
ff_comparison_ref (const FfComparison *comparison)
{
  return g_atomic_rc_box_acquire ((FfComparison *) comparison);
}

static void
comparison_clear (gpointer comparison)
{
  g_array_unref (((FfComparison *) comparison)->entries);
}

void
ff_comparison_unref (FfComparison *comparison)
{
  g_atomic_rc_box_release_full (comparison, comparison_clear);
}

void
ff_comparison_add (FfComparison *comparison, const char *name, const FfFrontier *frontier,
                   const char *failure)
{
  const FfCompared entry = { g_strdup (name), frontier != NULL ? ff_frontier_ref (frontier) : NULL,
                             g_strdup (failure) };

  g_array_append_val (comparison->entries, entry);
}
