#include "app/flow/ff-trace-pane.h"

#include "app/common/ff-object.h"
#include "app/common/ff-row-list.h"
#include "app/common/ff-style.h"
#include "app/state/ff-solve-job.h"
#include "model/ff-display.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-trace-flow.h"

#include <glib/gi18n.h>

/* The most that (nodes + arcs) × (horizon + 1) can be for a trace. */
#define MAX_TRACE_SIZE 2000
#define LAMBDA_PLACES 6

struct _FfTracePane
{
  AdwBin parent_instance;

  GtkStack *pages;
  GtkLabel *notice;
  GtkLabel *position;
  GtkLabel *outcome;
  GtkWidget *previous_lambda;
  GtkWidget *previous_path;
  GtkWidget *next_path;
  GtkWidget *next_lambda;
  FfRowList *rows;

  FfWorkspace *workspace;
  FfResults *results;
  FfNetwork *network; /* the problem that is traced, or being traced */
  FfSolveJob *job;
  FfFrontier *traced;
  guint step; /* FF_NONE while none is shown */
  guint row;
  gboolean steering; /* this pane is changing the choice */
};

G_DEFINE_FINAL_TYPE (FfTracePane, ff_trace_pane, ADW_TYPE_BIN)

static guint
n_steps (FfTracePane *self)
{
  return ff_frontier_trace (self->traced)->steps->len;
}

static const FfTraceStep *
step_at (FfTracePane *self, guint index)
{
  return &g_array_index (ff_frontier_trace (self->traced)->steps, FfTraceStep, index);
}

/* A step has a row for each path. Where minimums send flow before any path, a row for them comes
 * first. */
static guint
first_path_row (const FfTraceStep *step)
{
  return step->minimums->n_entries > 0 || step->paths->len == 0 ? 1 : 0;
}

static guint
n_rows (const FfTraceStep *step)
{
  return first_path_row (step) + step->paths->len;
}

/* NULL for the row of the minimums. */
static const FfTracePath *
path_in_row (const FfTraceStep *step, guint row)
{
  return row >= first_path_row (step)
             ? &g_array_index (step->paths, FfTracePath, row - first_path_row (step))
             : NULL;
}

static void
append_pair (GString *text, const FfNetwork *network, guint node, guint step)
{
  g_autofree char *moment = ff_display_moment (network, step);

  if (node != FF_NONE)
    g_string_append_printf (text, "%s(%s,%s%s)", text->len > 0 ? ", " : "",
                            ff_node_name (ff_network_node (network, node)),
                            network->clock.enabled ? " " : "", moment);
}

/* The paper's notation, but with the nodes' labels and the clock's times. */
static char *
describe_path (const FfTracePath *path, const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  append_pair (text, network, path->first_node, path->first_step);
  for (guint i = 0; i < path->hops->len; i++)
    {
      const FfTraceHop *hop = &g_array_index (path->hops, FfTraceHop, i);

      append_pair (text, network, hop->node, hop->node_step);
    }
  return g_string_free (text, FALSE);
}

static FfRowText
describe_minimums (const FfTraceStep *step)
{
  return (FfRowText){ .title = g_strdup (_("Start with the minimums")),
                      .subtitle =
                          g_strdup (step->paths->len > 0
                                        ? _("The paths below complete the flow")
                                        : _("They are the whole flow, so no path is needed")) };
}

static FfRowText
describe_row (gpointer owner, guint index, gboolean selected)
{
  FfTracePane *self = owner;
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfTracePath *path = path_in_row (step_at (self, self->step), index);

  if (path == NULL)
    return describe_minimums (step_at (self, self->step));

  g_autofree char *delta = ff_display_number (path->delta, NULL);
  g_autofree char *exact = ff_decimal_format (path->delta);
  g_autofree char *costs = ff_costs_describe (path->unit_cost);
  g_autofree char *remark = NULL;
  g_autoptr (GString) reversed = g_string_new (NULL);
  FfRowText text = { .title = describe_path (path, network),
                     .value = g_strconcat ("δ = ", delta, NULL),
                     .tooltip = g_strconcat ("δ = ", exact, NULL) };

  for (guint i = 0; i < path->hops->len; i++)
    {
      const FfTraceHop *hop = &g_array_index (path->hops, FfTraceHop, i);
      g_autofree char *name = hop->reverse ? ff_network_describe_link (network, hop->link) : NULL;

      if (hop->reverse)
        g_string_append_printf (reversed, "%s%s", reversed->len > 0 ? ", " : "", name);
    }
  if (reversed->len > 0)
    /* Translators: the arcs that a path runs against, as in "takes flow back from 3 → 4". */
    remark = g_strdup_printf (_("takes flow back from %s"), reversed->str);
  else if (path->first_node != FF_NONE)
    remark = g_strdup (_("carries on flow that a minimum has brought"));
  else if (g_array_index (path->hops, FfTraceHop, path->hops->len - 1).node != FF_NONE)
    remark = g_strdup (_("brings flow to where a minimum needs it"));

  /* Translators: the two costs of one unit of flow on a path, as in "costs (7, 15) a unit". */
  g_autofree char *price = g_strdup_printf (_("costs %s a unit"), costs);

  text.subtitle = g_strjoin (" · ", price, remark, NULL);
  return text;
}

static void
describe_step (FfTracePane *self)
{
  const FfTraceStep *step = step_at (self, self->step);
  const gboolean is_new = self->step == 0 || step_at (self, self->step - 1)->point != step->point;
  g_autofree char *lambda = ff_lambda_format (step->lambda, LAMBDA_PLACES);
  g_autofree char *next = ff_lambda_format (step->next_lambda, LAMBDA_PLACES);
  g_autofree char *costs = ff_costs_describe (step->cost);
  /* Translators: a step of the algorithm, as in "λ = 1/6 (2 of 5)". */
  g_autofree char *position =
      g_strdup_printf (_("λ = %s (%u of %u)"), lambda, self->step + 1, n_steps (self));
  g_autofree char *outcome =
      step->paths->len == 0
          ? g_strdup_printf (_("The minimums give Y%u = %s. Next λ: %s."), step->point, costs, next)
      : is_new
          ? g_strdup_printf (_("These paths give Y%u = %s. Next λ: %s."), step->point, costs, next)
          : g_strdup_printf (_("These paths give Y%u = %s again. Next λ: %s."), step->point, costs,
                             next);

  gtk_label_set_text (self->position, position);
  gtk_label_set_text (self->outcome, outcome);
}

/* Shows the flow as it is once the path in @row has been augmented, with the path marked on it. */
static void
go_to (FfTracePane *self, guint step_index, guint row)
{
  const FfTraceStep *step = step_at (self, step_index);
  const guint count = n_rows (step);
  const gboolean is_last = step_index + 1 == n_steps (self);

  if (step_index != self->step)
    {
      self->step = step_index;
      ff_row_list_reset (self->rows, count);
      describe_step (self);
    }
  self->row = MIN (row, count - 1);
  ff_row_list_select (self->rows, self->row);
  gtk_widget_set_sensitive (self->previous_lambda, step_index > 0);
  gtk_widget_set_sensitive (self->previous_path, step_index > 0 || self->row > 0);
  gtk_widget_set_sensitive (self->next_path, !is_last || self->row + 1 < count);
  gtk_widget_set_sensitive (self->next_lambda, !is_last);

  const FfTracePath *path = path_in_row (step, self->row);
  g_autoptr (FfFlow) stage = ff_trace_step_flow (step, self->row + 1 - first_path_row (step));
  g_autoptr (FfFlow) marks = path != NULL ? ff_trace_path_flow (path) : NULL;

  self->steering = TRUE;
  if (ff_results_get_point (self->results) != step->point)
    ff_results_select_point (self->results, step->point);
  ff_results_show_stage (self->results, stage);
  ff_results_highlight (self->results, FF_MARKS_PATH, marks);
  self->steering = FALSE;
}

static void
show_notice (FfTracePane *self, const char *text)
{
  ff_row_list_reset (self->rows, 0);
  self->step = FF_NONE;
  gtk_label_set_text (self->notice, text);
  gtk_stack_set_visible_child_name (self->pages, "notice");
}

static void
follow_choice (FfTracePane *self)
{
  const guint point = ff_results_get_point (self->results);
  guint step = 0;

  gtk_stack_set_visible_child_name (self->pages, "trace");
  if (self->step != FF_NONE && step_at (self, self->step)->point == point)
    {
      go_to (self, self->step, self->row);
      return;
    }
  while (step + 1 < n_steps (self) && step_at (self, step)->point < point)
    step++;
  go_to (self, step, 0);
}

static void refresh (FfTracePane *self);

static void
on_traced (const FfFrontier *frontier, const GError *error, gpointer data)
{
  FfTracePane *self = data;

  g_clear_pointer (&self->job, ff_solve_job_drop);
  if (error != NULL)
    {
      g_autofree char *text = g_strdup_printf (_("There is no trace: %s"), error->message);

      show_notice (self, text);
      return;
    }
  self->traced = ff_frontier_ref (frontier);
  refresh (self);
}

static void
forget_trace (FfTracePane *self)
{
  g_clear_pointer (&self->job, ff_solve_job_drop);
  g_clear_pointer (&self->traced, ff_frontier_unref);
  g_clear_pointer (&self->network, ff_network_unref);
}

static void
refresh (FfTracePane *self)
{
  static const FfSolveListener listener = { NULL, on_traced };
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const guint64 size = ((guint64) ff_network_n_nodes (network) + ff_network_n_arcs (network)) *
                       (network->horizon + 1);

  if (self->network != NULL && !ff_network_same_problem (self->network, network))
    {
      show_notice (self, "");
      forget_trace (self);
    }
  if (self->steering || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  if (size > MAX_TRACE_SIZE)
    {
      g_autofree char *text = g_strdup_printf (
          _("The trace is off for a network this large. The paper’s algorithm starts again from "
            "zero flow for every λ, which would take too long and give more paths than anyone can "
            "read.\n\nHere (nodes + arcs) × steps is %.0f, and a trace needs %u or less."),
          (double) size, MAX_TRACE_SIZE);

      show_notice (self, text);
    }
  else if (ff_results_get_flow (self->results) == NULL ||
           !ff_live_solver_is_finished (ff_results_get_solver (self->results)))
    show_notice (self, _("Once there is a frontier, step through the paper’s algorithm here."));
  else if (self->traced != NULL)
    follow_choice (self);
  else if (self->network == NULL)
    {
      show_notice (self, _("Running the paper’s algorithm…"));
      self->network = ff_network_ref (network);
      self->job = ff_solve_job_start (network, TRUE, &listener, self);
    }
}

/* Names can change while the problem stays. */
static void
on_document_changed (FfTracePane *self)
{
  refresh (self);
  ff_row_list_refill (self->rows);
}

static void
on_move (FfTracePane *self, GtkWidget *button)
{
  const guint count = n_rows (step_at (self, self->step));

  if (button == self->previous_lambda)
    go_to (self, self->step - 1, 0);
  else if (button == self->previous_path && self->row > 0)
    go_to (self, self->step, self->row - 1);
  else if (button == self->previous_path)
    go_to (self, self->step - 1, G_MAXUINT);
  else if (button == self->next_path && self->row + 1 < count)
    go_to (self, self->step, self->row + 1);
  else
    go_to (self, self->step + 1, 0);
}

static void
on_row_selected (FfTracePane *self)
{
  const guint row = ff_row_list_get_selected (self->rows);

  go_to (self, self->step, row != GTK_INVALID_LIST_POSITION ? row : self->row);
}

static void
ff_trace_pane_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (ff_trace_pane_parent_class)->map (widget);
  refresh (FF_TRACE_PANE (widget));
}

static void
ff_trace_pane_unmap (GtkWidget *widget)
{
  FfTracePane *self = FF_TRACE_PANE (widget);

  GTK_WIDGET_CLASS (ff_trace_pane_parent_class)->unmap (widget);
  if (self->job != NULL)
    forget_trace (self);
  ff_results_show_stage (self->results, NULL);
}

static void
ff_trace_pane_finalize (GObject *object)
{
  FfTracePane *self = FF_TRACE_PANE (object);

  forget_trace (self);
  G_OBJECT_CLASS (ff_trace_pane_parent_class)->finalize (object);
}

static void
ff_trace_pane_class_init (FfTracePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_trace_pane_finalize;
  widget_class->map = ff_trace_pane_map;
  widget_class->unmap = ff_trace_pane_unmap;
  g_type_ensure (FF_TYPE_ROW_LIST);
  ff_set_template (widget_class, "flow/ff-trace-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, pages);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, notice);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, position);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, outcome);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, previous_lambda);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, previous_path);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, next_path);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, next_lambda);
  gtk_widget_class_bind_template_child (widget_class, FfTracePane, rows);
  gtk_widget_class_bind_template_callback (widget_class, on_move);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
}

static void
ff_trace_pane_init (FfTracePane *self)
{
  self->step = FF_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_row_list_set_source (self->rows, describe_row, self);
}

GtkWidget *
ff_trace_pane_new (FfWorkspace *workspace)
{
  FfTracePane *self = g_object_new (FF_TYPE_TRACE_PANE, NULL);

  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_connect (self->results, "choice-changed", G_CALLBACK (refresh), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (on_document_changed),
              self);
  return GTK_WIDGET (self);
}
