/* The inside of a set of whole points, for the search that makes it. */
#pragma once

#include "solve/ff-whole.h"

struct _FfWholeSet
{
  FfWholeStatus status;
  GPtrArray *plans;
  guint n_stretches;
  guint n_complete;
  gboolean *is_complete; /* by stretch */
};

/* A set with no points yet, and no complete stretch. */
FfWholeSet *ff_set_new (guint n_stretches, FfWholeStatus status);
