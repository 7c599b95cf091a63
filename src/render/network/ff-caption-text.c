#include "render/network/ff-caption-text.h"

#include "model/ff-display.h"
#include "model/fields/ff-profile-text.h"
#include "render/network/ff-node-body.h"
#include "render/network/ff-node-text.h"

#include <glib/gi18n.h>

#define ONE_UNIT "1\u00a0"

#define NO_BREAK_SPACE "\u00a0"
#define VALUE_SIZE 0.93
/* In ems. */
#define WIDE_CHART 1.7
#define NARROW_CHART 0.95
/* In characters. A longer unit is left to the legend, and a longer profile is given as a range. */
#define LONGEST_UNIT 3
#define LONGEST_PROFILE 14
#define MOST_WRITTEN_PIECES 3
#define LONGEST_NAME_LINE 26
#define MOST_STEP_RUNS 3

char *
ff_caption_format_value (const FfNetwork *network, FfQuantity quantity, double value)
{
  if (quantity == FF_QUANTITY_TRANSIT && network->clock.enabled)
    return ff_display_duration (network, value);
  return ff_display_double (value, NULL);
}

static const char *
cost_unit (const FfNetwork *network, FfQuantity quantity)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);

  return info->measure == FF_MEASURE_COST ? network->criteria[info->criterion].unit : NULL;
}

char *
ff_caption_format_heading (const FfNetwork *network, FfQuantity quantity)
{
  const char *title = ff_network_quantity_title (network, quantity);
  g_autofree char *unit = g_strdup (cost_unit (network, quantity));

  if (quantity == FF_QUANTITY_TRANSIT && !network->clock.enabled)
    unit = g_strdup (ngettext ("step", "steps", 2));
  else if (quantity == FF_QUANTITY_CAPACITY)
    {
      g_autofree char *duration = ff_display_duration (network, 1);
      const char *after_one =
          g_str_has_prefix (duration, ONE_UNIT) ? duration + strlen (ONE_UNIT) : NULL;
      /* "per h" reads better than "per 1 h", but "1 h 30 min" has to stay whole. */
      const char *length =
          after_one != NULL && strpbrk (after_one, "123456789") == NULL ? after_one : duration;
      /* Translators: the unit of a capacity; %s is the length of a step, such as "2 min". */
      g_autofree char *rate =
          network->clock.enabled ? g_strdup_printf (_("per %s"), length) : g_strdup (_("per step"));

      unit = network->unit != NULL ? g_strconcat (network->unit, " ", rate, NULL)
                                   : g_steal_pointer (&rate);
    }
  return unit != NULL ? g_strdup_printf ("%s (%s)", title, unit) : g_strdup (title);
}

char *
ff_caption_format_moment (const FfNetwork *network, double step)
{
  g_autofree char *moment = ff_display_moment (network, step);

  /* Translators: a short label on the drawing; %s is a step in time, such as 3. */
  return network->clock.enabled ? g_steal_pointer (&moment)
                                : g_strdup_printf (_("step %s"), moment);
}

static char *
format_decimal (const FfNetwork *network, FfQuantity quantity, FfDecimal value)
{
  return value.unlimited
             ? g_strdup ("∞")
             : ff_caption_format_value (network, quantity, ff_decimal_to_double (value));
}

/* A profile as fields and tables write it, or NULL if that is too long for a label. */
static char *
write_profile (const FfNetwork *network, FfQuantity quantity, const FfProfile *profile)
{
  g_autofree char *text = NULL;

  if (ff_profile_n_pieces (profile) > MOST_WRITTEN_PIECES)
    return NULL;
  text = ff_profile_summarize (profile, quantity, network);
  if (g_utf8_strlen (text, -1) > LONGEST_PROFILE)
    return NULL;
  if (quantity == FF_QUANTITY_TRANSIT && network->clock.enabled)
    return g_strconcat (text, NO_BREAK_SPACE, ff_time_unit (&network->clock).name, NULL);
  return g_steal_pointer (&text);
}

/* Adds a value as it is now, with a chart if it changes. Over the whole horizon it is the profile,
 * or else its range. */
static void
add_value (FfCaption *caption, const FfFrame *frame, const FfLink *link, FfCell cell,
           const char *prefix, const char *unit)
{
  const FfNetwork *network = frame->network;
  const FfProfile *profile = link->profiles[cell.quantity];
  g_autofree char *text =
      format_decimal (network, cell.quantity, ff_profile_at (profile, frame->step));
  g_autofree char *widest = NULL;

  if (ff_profile_varies (profile, network->horizon))
    {
      g_autofree char *written =
          frame->options->totals ? write_profile (network, cell.quantity, profile) : NULL;
      g_autofree char *low = NULL;
      g_autofree char *high = NULL;
      FfDecimal least;
      FfDecimal most;

      ff_profile_find_extremes (profile, network->horizon, &least, &most);
      low = format_decimal (network, cell.quantity, least);
      high = format_decimal (network, cell.quantity, most);
      cell.chart = written == NULL ? profile : NULL;
      if (frame->options->totals)
        {
          g_free (text);
          text = written != NULL ? g_steal_pointer (&written) : g_strconcat (low, "–", high, NULL);
        }
      else
        widest = g_strconcat (prefix, strlen (low) > strlen (high) ? low : high,
                              unit != NULL ? NO_BREAK_SPACE : NULL, unit, NULL);
    }
  cell.is_value = TRUE;
  cell.text = g_strconcat (prefix, text, unit != NULL ? NO_BREAK_SPACE : NULL, unit, NULL);
  ff_caption_add (caption, frame, cell, widest);
}

static void
add_minimum (FfCaption *caption, const FfFrame *frame, const FfLink *link)
{
  const FfCell cell = { .size = FF_LABEL_SMALL,
                        .quantity = FF_QUANTITY_MINIMUM,
                        .color = frame->context->palette->text,
                        .chart_width = NARROW_CHART };

  if (!ff_link_is_default (link, FF_QUANTITY_MINIMUM))
    add_value (caption, frame, link, cell, "≥ ", NULL);
}

static void
add_values (FfCaption *caption, const FfFrame *frame, const FfLink *link, gboolean tight)
{
  if (frame->quantity != FF_NO_QUANTITY)
    {
      const FfCell cell = { .size = VALUE_SIZE,
                            .bold = TRUE,
                            .quantity = frame->quantity,
                            .chart_width = tight ? NARROW_CHART : WIDE_CHART };
      const char *unit = cost_unit (frame->network, frame->quantity);

      add_value (caption, frame, link, cell, "",
                 !tight && unit != NULL && g_utf8_strlen (unit, -1) <= LONGEST_UNIT ? unit : NULL);
    }
  for (FfQuantity quantity = FF_QUANTITY_TRANSIT;
       frame->options->show == FF_SHOW_ALL && quantity <= FF_QUANTITY_COST2; quantity++)
    {
      const gboolean second = quantity == FF_QUANTITY_CAPACITY || quantity == FF_QUANTITY_COST2;
      const FfCell cell = { .size = FF_LABEL_SMALL,
                            .bold = quantity >= FF_QUANTITY_COST1,
                            .is_second = second,
                            .quantity = quantity,
                            .chart_width = NARROW_CHART };

      add_value (caption, frame, link, cell, "", NULL);
    }
  if (frame->quantity == FF_NO_QUANTITY || frame->quantity == FF_QUANTITY_CAPACITY)
    add_minimum (caption, frame, link);
}

/* Takes @text. */
static void
add_line (FfCaption *caption, const FfFrame *frame, char *text, gboolean bold, FfColor color)
{
  ff_caption_add (caption, frame,
                  (FfCell){ .text = text, .size = FF_LABEL_SMALL, .bold = bold, .color = color },
                  NULL);
}

void
ff_caption_of_sample (FfCaption *caption, const FfFrame *frame)
{
  const FfColor color = frame->context->palette->muted;

  for (FfQuantity quantity = FF_QUANTITY_TRANSIT; quantity <= FF_QUANTITY_COST2; quantity++)
    {
      const gboolean cost = quantity >= FF_QUANTITY_COST1;
      const FfCell cell = {
        .text = cost ? ff_caption_format_heading (frame->network, quantity)
                     : g_strdup (ff_network_quantity_title (frame->network, quantity)),
        .size = FF_LABEL_SMALL,
        .bold = cost,
        .color = color,
        .is_second = quantity == FF_QUANTITY_CAPACITY || quantity == FF_QUANTITY_COST2
      };

      ff_caption_add (caption, frame, cell, NULL);
    }
  if (frame->scene->has_minimums)
    add_line (
        caption, frame,
        g_strconcat ("≥ ", ff_network_quantity_title (frame->network, FF_QUANTITY_MINIMUM), NULL),
        FALSE, color);
  caption->plate = FF_PLATE_PILL;
  ff_caption_arrange (caption, frame);
}

/* "step 2", "steps 0–3, 7", or the times with a clock. NULL for a load on a link's total. */
static char *
describe_steps (const FfFrame *frame, const FfLoad *load)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_runs = 0;

  if (load->parcels[0].step == FF_STEP_TOTAL)
    return NULL;
  if (load->n_parcels == 1)
    return ff_caption_format_moment (frame->network, load->parcels[0].step);
  for (guint first = 0, last = 0;
       first < load->n_parcels && load->parcels[first].step != FF_STEP_TOTAL; first = ++last)
    {
      g_autofree char *from = ff_display_moment (frame->network, load->parcels[first].step);
      g_autofree char *to = NULL;

      if (n_runs++ == (frame->network->clock.enabled ? MOST_STEP_RUNS - 1 : MOST_STEP_RUNS))
        {
          g_string_append (text, ", …");
          break;
        }
      while (last + 1 < load->n_parcels &&
             load->parcels[last + 1].step == load->parcels[last].step + 1)
        last++;
      to = ff_display_moment (frame->network, load->parcels[last].step);
      g_string_append_printf (text, "%s%s", first > 0 ? ", " : "", from);
      if (last > first)
        g_string_append_printf (text, "–%s", to);
    }
  /* Translators: a short label on the drawing; %s is several steps in time, such as "0–3, 7". */
  return frame->network->clock.enabled ? g_strdup (text->str)
                                       : g_strdup_printf (_("steps %s"), text->str);
}

static char *
describe_change (const FfLoad *load)
{
  g_autofree char *gained = ff_display_double (load->gained, NULL);
  g_autofree char *lost = ff_display_double (load->lost, NULL);

  if (load->gained > 0 && load->lost > 0)
    return g_strdup_printf ("+%s −%s", gained, lost);
  return load->gained > 0 ? g_strconcat ("+", gained, NULL) : g_strconcat ("−", lost, NULL);
}

/* Takes @headline, which can be NULL, and adds the steps of @load below it. */
static void
add_with_steps (FfCaption *caption, const FfFrame *frame, char *headline, const FfLoad *load,
                FfColor color)
{
  const FfColor ink = ff_color_mix (color, frame->context->palette->text, 0.2);
  char *steps = load != NULL ? describe_steps (frame, load) : NULL;

  if (headline != NULL)
    add_line (caption, frame, headline, TRUE, ink);
  if (steps != NULL)
    add_line (caption, frame, steps, headline == NULL, ink);
  caption->plate = FF_PLATE_PILL;
  caption->color = color;
}

static void
add_marks (FfCaption *caption, const FfFrame *frame, FfLinkKind kind, guint index)
{
  const FfLoad *mark = ff_traffic_load (frame->marks, kind, index);
  const FfLoad *missed = ff_traffic_load (frame->shortfall, kind, index);
  /* A node can have marks on three links, and then some must do without their steps. */
  const gboolean room = caption->n_cells + 6 < FF_CAPTION_MAX_CELLS || kind == FF_LINK_ARC;

  if (mark != NULL)
    {
      g_autofree char *amount = ff_display_double (mark->gained, NULL);
      char *headline = NULL;

      if (frame->marks_kind == FF_MARKS_BOTTLENECK)
        /* Translators: a short label on the drawing; %s is how much a bottleneck lets through. */
        headline = g_strdup_printf (_("at most %s"), amount);
      else if (frame->marks_kind != FF_MARKS_ROUTE)
        headline = describe_change (mark);
      add_with_steps (caption, frame, headline,
                      frame->marks_kind != FF_MARKS_CHANGES && (room || headline == NULL) ? mark
                                                                                          : NULL,
                      ff_frame_marks_color (frame, mark));
    }
  if (missed != NULL)
    {
      g_autofree char *amount = ff_display_double (missed->gained, NULL);

      /* Translators: a short label on the drawing; %s is by how much a minimum is missed. */
      add_with_steps (caption, frame, g_strdup_printf (_("%s short"), amount), room ? missed : NULL,
                      frame->context->palette->warning);
    }
}

static void
add_amount (FfCaption *caption, const FfFrame *frame, char *text, gboolean full)
{
  const FfPalette *palette = frame->context->palette;
  const FfCell cell = { .text = text,
                        .size = VALUE_SIZE,
                        .bold = TRUE,
                        .color = full ? palette->full
                                      : ff_color_mix (palette->flow, palette->text, 0.15) };

  ff_caption_add (caption, frame, cell, NULL);
}

void
ff_caption_of_amount (FfCaption *caption, const FfFrame *frame, double amount, gboolean full)
{
  add_amount (caption, frame, ff_display_double (amount, NULL), full);
  ff_caption_arrange (caption, frame);
}

void
ff_caption_of_arc (FfCaption *caption, const FfFrame *frame, guint index, guint parts)
{
  const FfArc *arc = ff_network_arc (frame->network, index);
  const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_ARC, index);
  const gboolean values = (parts & FF_CAPTION_VALUES) != 0;

  if ((parts & FF_CAPTION_NAME) != 0 && arc->label != NULL)
    add_line (caption, frame, g_strdup (arc->label), FALSE, frame->context->palette->muted);
  if ((parts & FF_CAPTION_FLOW) != 0 && load != NULL && frame->options->totals)
    {
      g_autofree char *amount = ff_display_double (load->gained, NULL);
      const gboolean among_values = values && frame->options->show == FF_SHOW_ALL;

      /* Translators: the top line of an arc's label; %s is its flow over all steps. */
      add_amount (caption, frame,
                  among_values ? g_strdup_printf (_("total %s"), amount)
                               : g_steal_pointer (&amount),
                  load->mostly_full);
      caption->plate = FF_PLATE_PILL;
      caption->color = ff_symbol_flow_color (&frame->symbols, load->mostly_full);
    }
  if (values)
    add_values (caption, frame, arc->link, (parts & FF_CAPTION_TIGHT) != 0);
  if (caption->n_cells > 0 && caption->cells[caption->n_cells - 1].is_value)
    caption->plate = FF_PLATE_PILL;
  if ((parts & FF_CAPTION_MARKS) != 0)
    add_marks (caption, frame, FF_LINK_ARC, index);
  if (ff_frame_emphasis (frame->options->arc_emphasis, index) != FF_EMPHASIS_NONE)
    caption->color = frame->context->palette->selection;
  ff_caption_arrange (caption, frame);
}

static void
add_progress (FfCaption *caption, const FfFrame *frame, FfLinkRef terminal)
{
  const FfCell cell = { .text = ff_frame_describe_terminal (frame, terminal),
                        .size = FF_LABEL_SMALL,
                        .bold = ff_frame_holds_name (frame, terminal.index),
                        .color = ff_frame_terminal_color (frame, terminal.kind) };
  const double goal = frame->flow != NULL ? ff_frame_progress (frame, terminal).goal : 0;
  g_autofree char *widest = goal > 0 ? ff_node_text_progress (terminal.kind, goal, goal) : NULL;

  ff_caption_add (caption, frame, cell, widest);
}

/* Takes the text of @cell. A long name is broken at the space nearest to its middle. */
static void
add_name (FfCaption *caption, const FfFrame *frame, FfCell cell)
{
  const char *middle = cell.text + strlen (cell.text) / 2;
  const gboolean is_long = g_utf8_strlen (cell.text, -1) > LONGEST_NAME_LINE;
  char *gap = NULL;

  for (char *next = strchr (cell.text, ' '); is_long && next != NULL; next = strchr (next + 1, ' '))
    if (gap == NULL || ABS (next - middle) < ABS (gap - middle))
      gap = next;
  if (gap != NULL)
    {
      *gap = '\0';
      ff_caption_add (caption, frame, cell, NULL);
      cell.text = g_strdup (gap + 1);
    }
  ff_caption_add (caption, frame, cell, NULL);
}

void
ff_caption_of_node (FfCaption *caption, const FfFrame *frame, guint index, guint parts)
{
  const FfNode *node = ff_network_node (frame->network, index);
  const gboolean map = frame->scene->large;
  const gboolean terminal = frame->scene->nodes[index].terminal;
  const gboolean card = !map && frame->projection.bodies[index].kind == FF_BODY_CARD;

  if ((parts & FF_CAPTION_NAME) != 0 && !ff_frame_holds_name (frame, index))
    {
      const gboolean minor = map && !terminal;
      const FfCell cell = { .text = g_strdup (ff_node_name (node)),
                            .size = minor ? FF_LABEL_SMALL : 1,
                            .bold = !minor,
                            .color = minor ? frame->context->palette->muted
                                           : frame->context->palette->text };

      add_name (caption, frame, cell);
    }
  for (FfLinkKind kind = FF_LINK_SOURCE;
       (parts & FF_CAPTION_FLOW) != 0 && !card && kind <= FF_LINK_SINK; kind++)
    if (node->links[kind] != NULL)
      add_progress (caption, frame, (FfLinkRef){ kind, index });
  if (map && terminal && (parts & FF_CAPTION_FLOW) != 0)
    {
      caption->plate = FF_PLATE_PILL;
      caption->color = caption->cells[caption->n_cells - 1].color;
    }
  for (FfLinkKind kind = 0; (parts & FF_CAPTION_MARKS) != 0 && kind < FF_N_NODE_LINKS; kind++)
    add_marks (caption, frame, kind, index);
  ff_caption_arrange (caption, frame);
}

static char *
describe_waiting (const FfFrame *frame, double waiting)
{
  g_autofree char *amount = ff_display_double (waiting, NULL);

  /* Translators: short labels on the drawing; %s is how much flow waits, at most or at present. */
  return g_strdup_printf (frame->options->totals ? _("up to %s waiting") : _("%s waiting"), amount);
}

void
ff_caption_of_waiting (FfCaption *caption, const FfFrame *frame, guint node)
{
  const FfPalette *palette = frame->context->palette;
  const double waiting = ff_frame_waiting (frame, node);
  g_autofree char *widest = NULL;

  if (waiting <= 0)
    return;
  widest = describe_waiting (frame, ff_traffic_load (frame->flow, FF_LINK_WAIT, node)->peak);
  ff_caption_add (caption, frame,
                  (FfCell){ .text = describe_waiting (frame, waiting),
                            .size = FF_STATUS_SIZE,
                            .bold = TRUE,
                            .color = palette->background },
                  widest);
  caption->plate = FF_PLATE_BADGE;
  caption->color = ff_color_mix (palette->flow, palette->text, 0.12);
  ff_caption_arrange (caption, frame);
}
