/* What the diagram holds: its rows, and the legs between them. */
#include "render/time-space/ff-diagram-private.h"

#include "model/ff-rounding.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>
#include <math.h>

/* A network with at most this many nodes shows them all. */
#define MAX_ALL_NODES 20
/* More unused arcs than this would hide the flow. */
#define MAX_UNUSED_LEGS 160
#define PICK_REACH 7.0

typedef struct
{
  FfDiagram *diagram;
  const FfFlow *whole; /* the flow of which the diagram draws all or a part; or NULL */
  guint *row_of;       /* by node */
  guint *lane_of;      /* by arc */
} Builder;

static guint *
number_lanes (const FfNetwork *network)
{
  const guint n_arcs = ff_network_n_arcs (network);
  g_autofree gint64 *ends = g_new (gint64, n_arcs);
  g_autoptr (GHashTable) latest = g_hash_table_new (g_int64_hash, g_int64_equal);
  guint *lanes = g_new (guint, n_arcs);

  for (guint i = 0; i < n_arcs; i++)
    {
      const FfArc *arc = ff_network_arc (network, i);
      const gint64 *previous;

      ends[i] = (gint64) arc->from * ff_network_n_nodes (network) + arc->to;
      previous = g_hash_table_lookup (latest, &ends[i]);
      lanes[i] = previous != NULL ? lanes[previous - ends] + 1 : 0;
      g_hash_table_add (latest, &ends[i]);
    }
  return lanes;
}

/* FALSE if the link does not end within the horizon. */
static gboolean
make_leg (const Builder *builder, FfLinkRef link, guint step, FfLeg *leg)
{
  const FfNetwork *network = builder->diagram->network;

  if (step > network->horizon)
    return FALSE;

  *leg = (FfLeg){ .kind = link.kind, .step = { step, ff_network_arrival (network, link, step) } };
  if (link.kind == FF_LINK_ARC)
    {
      leg->row[0] = builder->row_of[ff_network_arc (network, link.index)->from];
      leg->row[1] = builder->row_of[ff_network_arc (network, link.index)->to];
      leg->lane = builder->lane_of[link.index];
    }
  else
    leg->row[0] = leg->row[1] = builder->row_of[link.index];
  if (link.kind == FF_LINK_ARC && leg->step[1] == step)
    builder->diagram->has_instant_arcs = TRUE;
  return leg->step[1] <= network->horizon;
}

static FfDecimal
capacity_at (const FfNetwork *network, FfLinkRef ref, guint step)
{
  const FfLink *link = ff_network_link (network, ref);

  return link != NULL ? ff_network_usable_capacity (network, ref, step) : FF_DECIMAL_ZERO;
}

static void
add_unused_legs (const Builder *builder)
{
  FfDiagram *diagram = builder->diagram;
  const FfNetwork *network = diagram->network;
  const guint n_arcs = ff_network_n_arcs (network);

  for (guint i = 0; i < n_arcs + ff_network_n_nodes (network); i++)
    {
      const FfLinkRef link =
          i < n_arcs ? (FfLinkRef){ FF_LINK_ARC, i } : (FfLinkRef){ FF_LINK_WAIT, i - n_arcs };

      if (ff_network_link (network, link) == NULL)
        continue;
      for (guint step = 0; step <= network->horizon; step++)
        {
          FfLeg leg;

          if (make_leg (builder, link, step, &leg) &&
              (builder->whole == NULL ||
               ff_decimal_sign (ff_flow_at (builder->whole, link, step)) == 0) &&
              ff_decimal_sign (capacity_at (network, link, step)) > 0)
            g_array_append_val (diagram->unused, leg);
          if (diagram->unused->len > MAX_UNUSED_LEGS)
            {
              g_array_set_size (diagram->unused, 0);
              return;
            }
        }
    }
}

static void
add_legs (const Builder *builder, const FfFlow *flow, GArray *legs)
{
  const gboolean is_part = legs == builder->diagram->used && flow != builder->whole;

  for (guint i = 0; flow != NULL && i < flow->n_entries; i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];
      FfLeg leg;

      if (entry->step == FF_STEP_TOTAL)
        g_array_index (builder->diagram->rows, FfDiagramRow, builder->row_of[entry->link.index])
            .total_marked = TRUE;
      if (!make_leg (builder, entry->link, entry->step, &leg))
        continue;
      leg.entry = entry;
      leg.amount = ff_decimal_to_double (entry->amount);
      leg.full = ff_decimal_equal (
          is_part ? ff_flow_at (builder->whole, entry->link, entry->step) : entry->amount,
          capacity_at (builder->diagram->network, entry->link, entry->step));
      g_array_append_val (legs, leg);
    }
}

static FfSteps
find_busy_steps (const FfDiagram *diagram)
{
  const GArray *all[] = { diagram->unused, diagram->used, diagram->marked };
  FfSteps busy = { G_MAXUINT, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (all); i++)
    for (guint j = 0; j < all[i]->len; j++)
      {
        busy.first = MIN (busy.first, g_array_index (all[i], FfLeg, j).step[0]);
        busy.last = MAX (busy.last, g_array_index (all[i], FfLeg, j).step[1]);
      }
  return busy.first <= busy.last ? busy : (FfSteps){ 0, diagram->network->horizon };
}

static void
summarise (FfDiagram *diagram)
{
  g_autofree char *most = NULL;

  for (guint i = 0; i < diagram->used->len; i++)
    {
      const FfLeg *leg = &g_array_index (diagram->used, FfLeg, i);

      diagram->kinds |= 1U << leg->kind;
      if (leg->kind == FF_LINK_ARC || leg->kind == FF_LINK_WAIT)
        {
          diagram->most = fmax (diagram->most, leg->amount);
          diagram->has_full = diagram->has_full || leg->full;
        }
    }
  for (guint i = 0; i < diagram->marked->len; i++)
    if (g_array_index (diagram->marked, FfLeg, i).amount < 0)
      diagram->has_negative_marks = TRUE;

  diagram->busy = find_busy_steps (diagram);
  most = ff_format_rounded (diagram->most, 3);
  /* Translators: in a legend; the widest line stands for the amount %s. */
  diagram->flow_name = g_strdup_printf (_("Flow (widest: %s)"), most);
}

FfDiagram *
ff_diagram_new (const FfNetwork *network, const FfFlow *flow, const FfFlow *marks,
                FfMarksKind marks_kind)
{
  return ff_diagram_new_part (network, flow, flow, marks, marks_kind);
}

FfDiagram *
ff_diagram_new_part (const FfNetwork *network, const FfFlow *flow, const FfFlow *part,
                     const FfFlow *marks, FfMarksKind marks_kind)
{
  const gboolean all = ff_network_n_nodes (network) <= MAX_ALL_NODES;
  g_autofree guint *row_of = g_new0 (guint, ff_network_n_nodes (network));
  g_autofree guint *lane_of = number_lanes (network);
  FfDiagram *diagram = g_new (FfDiagram, 1);
  const Builder builder = { diagram, flow, row_of, lane_of };

  *diagram = (FfDiagram){
    .network = ff_network_ref (network),
    .flow = part != NULL ? ff_flow_ref (part) : NULL,
    .marks = marks != NULL ? ff_flow_ref (marks) : NULL,
    .marks_kind = marks_kind,
    .rows = ff_diagram_order_rows (network, part, marks, all),
    .unused = g_array_new (FALSE, FALSE, sizeof (FfLeg)),
    .used = g_array_new (FALSE, FALSE, sizeof (FfLeg)),
    .marked = g_array_new (FALSE, FALSE, sizeof (FfLeg)),
  };
  for (guint row = 0; row < diagram->rows->len; row++)
    row_of[ff_diagram_row_node (diagram, row)] = row;

  if (all)
    add_unused_legs (&builder);
  add_legs (&builder, part, diagram->used);
  add_legs (&builder, marks, diagram->marked);
  summarise (diagram);
  return diagram;
}

void
ff_diagram_free (FfDiagram *diagram)
{
  ff_network_unref (diagram->network);
  g_clear_pointer (&diagram->flow, ff_flow_unref);
  g_clear_pointer (&diagram->marks, ff_flow_unref);
  g_array_unref (diagram->rows);
  g_array_unref (diagram->unused);
  g_array_unref (diagram->used);
  g_array_unref (diagram->marked);
  g_free (diagram->flow_name);
  g_free (diagram);
}

guint
ff_diagram_n_rows (const FfDiagram *diagram)
{
  return diagram->rows->len;
}

guint
ff_diagram_row_node (const FfDiagram *diagram, guint row)
{
  g_return_val_if_fail (row < diagram->rows->len, FF_NONE);

  return g_array_index (diagram->rows, FfDiagramRow, row).node;
}

FfDiagramHit
ff_diagram_pick (const FfDiagram *diagram, double x, double y)
{
  const FfGrid *grid = &diagram->grid;
  FfDiagramHit hit = { .node = FF_NONE };
  double nearest = PICK_REACH;
  double row;

  if (grid->cell.x <= 0)
    return hit;

  hit.time = CLAMP ((x - grid->origin.x) / grid->cell.x, 0, diagram->network->horizon);
  hit.step = (guint) round (hit.time);
  row = floor ((y - grid->origin.y) / grid->cell.y + 0.5);
  if (row >= 0 && row < diagram->rows->len && y >= grid->body.y &&
      y <= grid->body.y + grid->body.height)
    hit.node = ff_diagram_row_node (diagram, (guint) row);

  for (guint i = 0; ff_rect_contains (grid->body, x, y) && i < diagram->used->len; i++)
    {
      const FfLeg *leg = &g_array_index (diagram->used, FfLeg, i);
      FfLegShape shape;
      double distance;

      if (!ff_grid_shape (grid, leg, &shape))
        continue;
      distance = ff_leg_shape_distance (&shape, (FfVector){ x, y });
      if (distance < nearest)
        {
          /* Sources and sinks come first, and are painted above the arcs that end at them. */
          nearest = leg->kind == FF_LINK_SOURCE || leg->kind == FF_LINK_SINK ? 0 : distance;
          hit.entry = leg->entry;
        }
    }
  return hit;
}

double
ff_diagram_locate_time (const FfDiagram *diagram, double time)
{
  return ff_grid_position (&diagram->grid, 0, time).x;
}
