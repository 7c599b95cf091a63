#include "model/ff-bends.h"

#include "model/ff-decimal.h"

static FfBends *
allocate (guint n_points)
{
  FfBends *bends = g_atomic_rc_box_alloc (sizeof *bends + n_points * sizeof (FfVector));

  bends->n_points = n_points;
  return bends;
}

static FfBends *
new_at_offset (const FfVector *points, guint n_points, FfVector offset)
{
  FfBends *bends = n_points > 0 ? allocate (n_points) : NULL;

  for (guint i = 0; i < n_points; i++)
    bends->points[i] = (FfVector){ ff_double_round_to_input (points[i].x + offset.x),
                                   ff_double_round_to_input (points[i].y + offset.y) };
  return bends;
}

FfBends *
ff_bends_new (const FfVector *points, guint n_points)
{
  return new_at_offset (points, n_points, (FfVector){ 0, 0 });
}

FfBends *
ff_bends_new_moved (const FfBends *bends, FfVector offset)
{
  return bends != NULL ? new_at_offset (bends->points, bends->n_points, offset) : NULL;
}

FfBends *
ff_bends_new_reversed (const FfBends *bends)
{
  const guint n_points = ff_bends_count (bends);
  FfBends *reversed = n_points > 0 ? allocate (n_points) : NULL;

  for (guint i = 0; i < n_points; i++)
    reversed->points[i] = bends->points[n_points - 1 - i];
  return reversed;
}

FfBends *
ff_bends_ref (const FfBends *bends)
{
  return bends != NULL ? g_atomic_rc_box_acquire ((FfBends *) bends) : NULL;
}

void
ff_bends_unref (FfBends *bends)
{
  if (bends != NULL)
    g_atomic_rc_box_release (bends);
}

void
ff_bends_take (FfBends **field, FfBends *bends)
{
  ff_bends_unref (*field);
  *field = bends;
}

gboolean
ff_bends_equal (const FfBends *a, const FfBends *b)
{
  if (ff_bends_count (a) != ff_bends_count (b))
    return FALSE;
  for (guint i = 0; a != b && i < ff_bends_count (a); i++)
    if (!ff_vector_equal (a->points[i], b->points[i]))
      return FALSE;
  return TRUE;
}
