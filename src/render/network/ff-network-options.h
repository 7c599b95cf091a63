/* What can change from one painting of a network to the next. */
#pragma once

#include <glib.h>

typedef enum
{
  FF_EMPHASIS_NONE,
  FF_EMPHASIS_HOVERED,
  FF_EMPHASIS_SELECTED,
} FfEmphasis;

/* Zero-initialised, this shows step 0, with labels. */
typedef struct
{
  double time;          /* in steps */
  gboolean totals;      /* the whole horizon at once, not one moment */
  gboolean hide_values; /* no transit times, capacities and costs on arcs */
  /* One FfEmphasis for each node and each arc, or NULL for none. */
  const guint8 *node_emphasis;
  const guint8 *arc_emphasis;
  /* The heights of strips that something else will cover, so that labels keep out of them. */
  double covered_top;
  double covered_bottom;
} FfNetworkOptions;
