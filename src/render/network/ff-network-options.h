/* What can change from one painting of a network to the next. */
#pragma once

#include "model/ff-quantity.h"

/* What the arcs say. */
typedef enum
{
  FF_SHOW_ALL, /* every value in one label, and the flow if there is one */
  FF_SHOW_FLOW,
  FF_SHOW_TRANSIT,
  FF_SHOW_CAPACITY,
  FF_SHOW_COST1,
  FF_SHOW_COST2,
} FfShow;

#define FF_N_SHOWS 6
#define FF_NO_QUANTITY FF_N_QUANTITIES

/* The words of `draw --show` and of the show-quantity action, by FfShow, then NULL. */
extern const char *const ff_show_keys[FF_N_SHOWS + 1];

/* FF_NO_QUANTITY for FF_SHOW_ALL and FF_SHOW_FLOW. */
FfQuantity ff_show_quantity (FfShow show);

typedef enum
{
  FF_EMPHASIS_NONE,
  FF_EMPHASIS_HOVERED,
  FF_EMPHASIS_SELECTED,
} FfEmphasis;

/* Zero-initialised, this shows step 0, with labels. */
typedef struct
{
  FfShow show;
  double time;          /* in steps */
  gboolean totals;      /* the whole horizon at once, not one moment */
  gboolean hide_values; /* no transit times, capacities and costs on arcs */
  gboolean hide_moment; /* the legend does not say the time, and so stays the same throughout */
  gboolean use_leaders; /* a label with no room at its arc stands further off, on a leader line */
  /* One FfEmphasis for each node and each arc, or NULL for none. */
  const guint8 *node_emphasis;
  const guint8 *arc_emphasis;
  /* The heights of strips that something else will cover, so that labels keep out of them. */
  double covered_top;
  double covered_bottom;
} FfNetworkOptions;
