/* The points of the canvas that an arc passes between its two nodes, in the arc's direction.
 * Immutable, and safe to share between threads. NULL is a straight arc, and every function here
 * takes it. */
#pragma once

#include "model/ff-vector.h"

#include <glib.h>

typedef struct
{
  guint n_points; /* at least 1 */
  FfVector points[];
} FfBends;

/* Rounds the points, which must be finite, to what a file can hold. NULL for no points. */
FfBends *ff_bends_new (const FfVector *points, guint n_points);
FfBends *ff_bends_new_moved (const FfBends *bends, FfVector offset);
FfBends *ff_bends_new_reversed (const FfBends *bends);
FfBends *ff_bends_ref (const FfBends *bends);
void ff_bends_unref (FfBends *bends);
/* Gives @field the caller's reference to @bends. */
void ff_bends_take (FfBends **field, FfBends *bends);
gboolean ff_bends_equal (const FfBends *a, const FfBends *b);

static inline guint
ff_bends_count (const FfBends *bends)
{
  return bends != NULL ? bends->n_points : 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfBends, ff_bends_unref)
