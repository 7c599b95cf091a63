/* The flows that follow from the choice of an FfResults, and the marks that go with them. */
#include "app/common/ff-object.h"
#include "app/state/ff-results-private.h"
#include "solve/analysis/ff-flow-math.h"

static void
replace_flow (FfFlow **field, const FfFlow *flow)
{
  g_autoptr (FfFlow) before = *field;

  *field = flow != NULL ? ff_flow_ref (flow) : NULL;
}

static gboolean
has_current_choice (FfResults *self)
{
  return self->choice.point != FF_NONE && !ff_results_is_stale (self);
}

/* The same as ff_choice_flow(), from the flows that are kept. */
static void
find_chosen_flow (FfResults *self, gboolean wait)
{
  const FfChoice choice = self->choice;
  g_autoptr (FfFlow) from = NULL;
  g_autoptr (FfFlow) to = NULL;

  if (self->chosen_flow != NULL || !has_current_choice (self))
    return;
  if (ff_choice_is_whole (choice))
    {
      self->chosen_flow = ff_choice_flow (self->frontier, choice);
      return;
    }
  from = ff_point_flows_get (self->point_flows, self->frontier, choice.point, wait);
  if (from == NULL || !ff_choice_is_between (choice))
    {
      self->chosen_flow = g_steal_pointer (&from);
      return;
    }
  to = ff_point_flows_get (self->point_flows, self->frontier, choice.point + 1, wait);
  if (to != NULL)
    self->chosen_flow = ff_choice_mix (self->frontier, choice, from, to);
}

/* Returns whether the flow on show is now another. */
static gboolean
show_chosen_flow (FfResults *self)
{
  find_chosen_flow (self, FALSE);

  const FfFlow *flow = self->chosen_flow;
  const gboolean is_coming = flow == NULL && has_current_choice (self);
  const gboolean is_same = flow == self->flow ||
                           (flow != NULL && self->flow != NULL && ff_flow_equal (flow, self->flow));

  if (is_coming || is_same)
    return FALSE;
  replace_flow (&self->flow, flow);
  replace_flow (&self->stage, NULL);
  replace_flow (&self->highlight, NULL);
  return TRUE;
}

gboolean
ff_results_store_choice (FfResults *self, FfChoice choice)
{
  self->choice = choice;
  replace_flow (&self->chosen_flow, NULL);
  replace_flow (&self->changes, NULL);
  return show_chosen_flow (self);
}

static void
on_point_flow_found (gpointer data)
{
  FfResults *self = data;

  if (show_chosen_flow (self))
    g_signal_emit_by_name (self, "flow-changed");
  g_signal_emit_by_name (self, "marks-changed");
}

static void
on_status_changed (FfResults *self)
{
  const gboolean has_bottleneck = ff_live_solver_get_diagnosis (self->solver) != NULL ||
                                  ff_live_solver_get_cut (self->solver) != NULL;

  if (has_bottleneck == self->had_bottleneck)
    return;
  self->had_bottleneck = has_bottleneck;
  g_signal_emit_by_name (self, "marks-changed");
}

void
ff_results_init_flows (FfResults *self)
{
  self->point_flows = ff_point_flows_new (on_point_flow_found, self);
  ff_connect (self->solver, "status-changed", G_CALLBACK (on_status_changed), self);
}

void
ff_results_clear_flows (FfResults *self)
{
  ff_point_flows_free (self->point_flows);
  replace_flow (&self->chosen_flow, NULL);
  replace_flow (&self->flow, NULL);
  replace_flow (&self->stage, NULL);
  replace_flow (&self->changes, NULL);
  replace_flow (&self->highlight, NULL);
}

const FfFlow *
ff_results_get_chosen_flow (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  find_chosen_flow (self, TRUE);
  return ff_results_is_stale (self) ? NULL : self->chosen_flow;
}

gboolean
ff_results_shows_stage (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), FALSE);

  return self->stage != NULL;
}

const FfFlow *
ff_results_get_flow (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  if (ff_results_is_stale (self))
    return NULL;
  return self->stage != NULL ? self->stage : self->flow;
}

const FfFlow *
ff_results_get_changes (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  const guint previous = self->choice.point - (ff_choice_is_between (self->choice) ? 0 : 1);

  if (ff_results_is_stale (self) || self->chosen_flow == NULL || previous == FF_NONE)
    return NULL;
  if (self->changes == NULL)
    {
      g_autoptr (FfFlow) before =
          ff_point_flows_get (self->point_flows, self->frontier, previous, FALSE);

      self->changes = before != NULL ? ff_flow_difference (self->chosen_flow, before) : NULL;
    }
  return self->changes;
}

const FfFlow *
ff_results_get_marks (FfResults *self, FfMarksKind *kind)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  const FfDiagnosis *diagnosis = ff_live_solver_get_diagnosis (self->solver);
  const gboolean shows_changes = self->show_changes && diagnosis == NULL;
  FfMarksKind unwanted;

  kind = kind != NULL ? kind : &unwanted;
  *kind = self->highlight != NULL ? self->highlight_kind
          : shows_changes         ? FF_MARKS_CHANGES
                                  : FF_MARKS_BOTTLENECK;
  if (ff_results_is_stale (self))
    return NULL;
  if (self->highlight != NULL)
    return self->highlight;
  if (diagnosis != NULL)
    return diagnosis->bottleneck;
  return shows_changes ? ff_results_get_changes (self) : ff_live_solver_get_cut (self->solver);
}

const FfFlow *
ff_results_get_shortfall (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  const FfDiagnosis *diagnosis = ff_live_solver_get_diagnosis (self->solver);

  if (diagnosis == NULL || diagnosis->shortfall->n_entries == 0 || ff_results_is_stale (self))
    return NULL;
  return diagnosis->shortfall;
}

void
ff_results_highlight (FfResults *self, FfMarksKind kind, const FfFlow *marks)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  const gboolean sets = marks != NULL && self->flow != NULL;
  const gboolean clears = marks == NULL && self->highlight != NULL && kind == self->highlight_kind;

  if (!sets && !clears)
    return;
  replace_flow (&self->highlight, marks);
  self->highlight_kind = kind;
  g_signal_emit_by_name (self, "marks-changed");
}

void
ff_results_show_stage (FfResults *self, const FfFlow *flow)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  if (flow == self->stage || self->flow == NULL)
    return;
  replace_flow (&self->stage, flow);
  replace_flow (&self->highlight, NULL);
  g_signal_emit_by_name (self, "flow-changed");
  g_signal_emit_by_name (self, "marks-changed");
}
