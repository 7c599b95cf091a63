#include "solve/whole/ff-set.h"

FfWholeSet *
ff_set_new (guint n_stretches, FfWholeStatus status)
{
  FfWholeSet *set = g_atomic_rc_box_new0 (FfWholeSet);

  set->status = status;
  set->plans = g_ptr_array_new_with_free_func ((GDestroyNotify) ff_whole_plan_unref);
  set->n_stretches = n_stretches;
  set->is_complete = g_new0 (gboolean, n_stretches);
  return set;
}

FfWholeSet *
ff_whole_set_ref (const FfWholeSet *set)
{
  return g_atomic_rc_box_acquire ((FfWholeSet *) set);
}

static void
clear_set (gpointer data)
{
  FfWholeSet *set = data;

  g_ptr_array_unref (set->plans);
  g_free (set->is_complete);
}

void
ff_whole_set_unref (FfWholeSet *set)
{
  g_atomic_rc_box_release_full (set, clear_set);
}

FfWholeStatus
ff_whole_set_status (const FfWholeSet *set)
{
  return set->status;
}

guint
ff_whole_set_n_points (const FfWholeSet *set)
{
  return set->plans->len;
}

const FfWholePlan *
ff_whole_set_plan (const FfWholeSet *set, guint index)
{
  g_return_val_if_fail (index < set->plans->len, NULL);

  return g_ptr_array_index (set->plans, index);
}

const FfWholePoint *
ff_whole_set_point (const FfWholeSet *set, guint index)
{
  return ff_whole_plan_point (ff_whole_set_plan (set, index));
}

guint
ff_whole_set_n_stretches (const FfWholeSet *set)
{
  return set->n_stretches;
}

guint
ff_whole_set_n_complete (const FfWholeSet *set)
{
  return set->n_complete;
}

gboolean
ff_whole_set_is_complete (const FfWholeSet *set, guint stretch)
{
  g_return_val_if_fail (stretch < set->n_stretches, FALSE);

  return set->is_complete[stretch];
}
