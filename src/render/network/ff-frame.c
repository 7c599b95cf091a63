/* What the layers of a picture must agree on: what it has room for, and how wide things are. */
#include "render/network/ff-frame.h"

/* At size 1. */
#define WIDEST_PIPE 17.0
#define WIDEST_TOTAL 26.0
#define WIDEST_PLAIN 11.0
#define WIDEST_ON_MAP 9.0
#define THINNEST_BAND 2.0
/* With more arcs in use than this, bands on a map get thinner from afar. */
#define FEW_ARCS 400
/* A pipe is drawn as if it took at most this many times the greatest flow, or that flow would be a
 * hairline. */
#define MOST_SPARE_CAPACITY 4.0
/* Of the selected items that can be seen. */
#define MOST_HALOES 2000

void
ff_frame_choose_widths (FfFrame *frame)
{
  const FfTraffic *flow = frame->flow;
  const gboolean totals = frame->options->totals && flow != NULL;
  const gboolean flow_alone = frame->options->show == FF_SHOW_FLOW;
  const gboolean only_marks =
      flow == NULL && frame->marks != NULL && frame->marks_kind != FF_MARKS_BOTTLENECK;
  /* Pipes that are all about the same would all be the widest. */
  const gboolean alike = frame->scale.low >= frame->scale.most / 2;
  const double lane = ff_projection_lane_width (&frame->projection);
  const double size = frame->projection.size;

  frame->pipes =
      flow_alone && !totals && !only_marks && (!frame->scene->large || lane >= WIDEST_ON_MAP);
  if (frame->scene->large)
    frame->widest = MAX (
        CLAMP (26 * size, flow == NULL || flow->n_arcs_used <= FEW_ARCS ? 8 : 5, WIDEST_ON_MAP),
        lane - 1);
  else
    frame->widest = MAX (size, 0.4) * (!flow_alone ? WIDEST_PLAIN
                                       : totals    ? WIDEST_TOTAL
                                       : alike     ? WIDEST_PLAIN
                                                   : WIDEST_PIPE);

  frame->most_amount =
      flow == NULL ? 0 : (totals ? flow->most_total : flow->most_parcel)[FF_LINK_ARC];
  if (frame->pipes && frame->most_amount > 0)
    frame->most_amount = fmax (frame->most_amount,
                               fmin (frame->scale.most, MOST_SPARE_CAPACITY * frame->most_amount));
  else if (frame->pipes)
    frame->most_amount = frame->scale.high;
}

static guint
count_selected (const guint8 *emphasis, const guint *items, guint n_items)
{
  guint count = 0;

  for (guint i = 0; emphasis != NULL && i < n_items; i++)
    count += emphasis[items[i]] == FF_EMPHASIS_SELECTED;
  return count;
}

void
ff_frame_find_visible (FfFrame *frame)
{
  frame->nodes = g_new0 (guint, frame->scene->n_nodes + 1);
  frame->arcs = g_new0 (guint, frame->scene->n_arcs + 1);
  for (guint i = 0; i < frame->scene->n_nodes; i++)
    if (ff_projection_shows_node (&frame->projection, i))
      frame->nodes[frame->n_nodes++] = i;
  for (guint i = 0; i < frame->scene->n_arcs; i++)
    if (ff_projection_shows_arc (&frame->projection, i))
      frame->arcs[frame->n_arcs++] = i;
  frame->mass_selection =
      count_selected (frame->options->node_emphasis, frame->nodes, frame->n_nodes) +
          count_selected (frame->options->arc_emphasis, frame->arcs, frame->n_arcs) >
      MOST_HALOES;
}

void
ff_frame_clear (FfFrame *frame)
{
  g_clear_pointer (&frame->nodes, g_free);
  g_clear_pointer (&frame->arcs, g_free);
}

gboolean
ff_frame_shows (const FfFrame *frame, FfDetail detail)
{
  /* The least spacing in the picture, for a schematic and for a map. */
  static const double spacings[][2] = {
    [FF_DETAIL_NAMES] = { 24, 58 },   [FF_DETAIL_NUMBERS] = { 24, 150 },
    [FF_DETAIL_AMOUNTS] = { 38, 90 }, [FF_DETAIL_PILLS] = { 38, 130 },
    [FF_DETAIL_VALUES] = { 56, 170 },
  };

  if (detail >= FF_DETAIL_PILLS && frame->options->hide_values)
    return FALSE;
  return frame->projection.spacing >=
         spacings[detail][frame->scene->large] * frame->context->text_scale;
}

FfDecimal
ff_frame_value (const FfFrame *frame, guint arc, FfQuantity quantity)
{
  const FfProfile *profile = ff_network_arc (frame->network, arc)->link->profiles[quantity];
  FfDecimal least;
  FfDecimal most;

  if (!frame->options->totals)
    return ff_profile_at (profile, frame->step);
  ff_profile_find_extremes (profile, frame->network->horizon, &least, &most);
  return most;
}

gboolean
ff_frame_is_closed (const FfFrame *frame, guint arc)
{
  return frame->scene->n_closing_arcs > 0 &&
         ff_decimal_equal (ff_frame_value (frame, arc, FF_QUANTITY_CAPACITY), FF_DECIMAL_ZERO);
}

double
ff_frame_width_for (const FfFrame *frame, double amount)
{
  const double share = frame->most_amount > 0 ? MIN (amount / frame->most_amount, 1) : 0;

  return MAX (frame->widest * share, THINNEST_BAND);
}

double
ff_frame_arc_width (const FfFrame *frame, guint arc)
{
  const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_ARC, arc);
  double amount = load == NULL ? 0 : frame->options->totals ? load->gained : load->peak;

  if (frame->pipes)
    {
      FfDecimal least;
      FfDecimal most;

      ff_profile_find_extremes (
          ff_network_arc (frame->network, arc)->link->profiles[FF_QUANTITY_CAPACITY],
          frame->network->horizon, &least, &most);
      amount = most.unlimited ? amount : ff_decimal_to_double (most);
    }
  return ff_frame_width_for (frame, amount);
}
