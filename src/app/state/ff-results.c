#include "app/common/ff-object.h"
#include "app/state/ff-results-private.h"

G_DEFINE_FINAL_TYPE (FfResults, ff_results, G_TYPE_OBJECT)

enum
{
  PROP_0,
  PROP_LIVE,
  PROP_SHOW_CHANGES,
  N_PROPS,
};

enum
{
  FRONTIER_CHANGED,
  CHOICE_CHANGED,
  CHOSEN,
  FLOW_CHANGED,
  MARKS_CHANGED,
  N_SIGNALS,
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

static guint
n_points (const FfResults *self)
{
  return self->frontier != NULL ? ff_frontier_n_points (self->frontier) : 0;
}

static void
announce_choice (FfResults *self, gboolean flow_changed)
{
  g_signal_emit (self, signals[CHOICE_CHANGED], 0);
  if (flow_changed)
    g_signal_emit (self, signals[FLOW_CHANGED], 0);
  g_signal_emit (self, signals[MARKS_CHANGED], 0);
}

static void
choose (FfResults *self, FfChoice choice)
{
  ff_results_show_stage (self, NULL);
  ff_whole_search_pick (self->search, NULL);
  ff_whole_search_follow (self->search, choice, &self->preference);
  announce_choice (self, !ff_choice_equal (choice, self->choice) &&
                             ff_results_store_choice (self, choice));
  if (choice.point != FF_NONE)
    g_signal_emit (self, signals[CHOSEN], 0);
}

static FfChoice
preferred_choice (FfResults *self)
{
  return n_points (self) > 0 ? ff_preference_apply (&self->preference, self->frontier)
                             : ff_choice_point (FF_NONE);
}

/* Returns what the choice comes to on the latest frontier. */
static FfChoice
take_frontier (FfResults *self)
{
  const FfFrontier *frontier = ff_whole_search_get_frontier (self->search);
  g_autoptr (FfFrontier) before = self->frontier;
  FfChoice choice = self->choice;

  self->frontier = frontier != NULL ? ff_frontier_ref (frontier) : NULL;
  if (frontier != before)
    {
      self->direct =
          self->direct && n_points (self) > 0 &&
          ff_network_same_problem (ff_frontier_network (before), ff_frontier_network (frontier));
      choice =
          self->direct ? ff_choice_carry_over (before, choice, frontier) : preferred_choice (self);
    }
  ff_point_flows_prune (self->point_flows, frontier);
  return choice;
}

static void
on_frontier_changed (FfResults *self)
{
  const gboolean flow_changed = ff_results_store_choice (self, take_frontier (self));

  ff_whole_search_follow (self->search, self->choice, &self->preference);
  g_signal_emit (self, signals[FRONTIER_CHANGED], 0);
  announce_choice (self, flow_changed);
}

static void
on_whole_points_found (FfResults *self)
{
  const FfChoice choice = take_frontier (self);

  if (!ff_choice_equal (choice, self->choice))
    announce_choice (self, ff_results_store_choice (self, choice));
  ff_whole_search_follow (self->search, self->choice, &self->preference);
}

static void
on_picked (FfResults *self, const FfChoice *choice)
{
  ff_results_select (self, *choice);
}

static void
on_document_replaced (FfResults *self)
{
  self->preference = FF_PREFERENCE_INIT;
  ff_whole_search_follow (self->search, self->choice, &self->preference);
  g_signal_emit (self, signals[CHOICE_CHANGED], 0);
}

FfLiveSolver *
ff_results_get_solver (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  return self->solver;
}

FfWholeSearch *
ff_results_get_search (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  return self->search;
}

void
ff_results_solve (FfResults *self)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  ff_live_solver_solve (self->solver);
}

void
ff_results_cancel (FfResults *self)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  ff_live_solver_cancel (self->solver);
  ff_whole_search_stop (self->search);
}

const FfFrontier *
ff_results_get_frontier (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  return self->frontier;
}

gboolean
ff_results_is_stale (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), FALSE);

  return ff_live_solver_is_stale (self->solver);
}

const FfComparison *
ff_results_get_comparison (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  return ff_scenario_solver_get_comparison (self->scenario_solver);
}

FfScenarioSolver *
ff_results_get_scenario_solver (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  return self->scenario_solver;
}

guint
ff_results_get_point (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), FF_NONE);

  return self->choice.point;
}

FfChoice
ff_results_get_choice (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), ff_choice_point (FF_NONE));

  return self->choice;
}

const FfPreference *
ff_results_get_preference (FfResults *self)
{
  g_return_val_if_fail (FF_IS_RESULTS (self), NULL);

  return &self->preference;
}

void
ff_results_select (FfResults *self, FfChoice choice)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  if (choice.point >= n_points (self))
    return;

  const gboolean has_edge =
      choice.point + 1 < n_points (self) && ff_frontier_has_edge (self->frontier, choice.point);

  if (ff_choice_is_between (choice) && !has_edge)
    return;
  if (ff_frontier_network (self->frontier)->whole && ff_choice_is_mixture (choice))
    {
      ff_whole_search_pick (self->search, &choice);
      return;
    }
  self->direct = TRUE;
  ff_preference_adopt (&self->preference, self->frontier, choice);
  choose (self, choice);
}

void
ff_results_select_point (FfResults *self, guint index)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  ff_results_select (self, ff_choice_point (index));
}

void
ff_results_move (FfResults *self, int points)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  if (n_points (self) > 0)
    ff_results_select (self, ff_choice_move (self->frontier, self->choice, points));
}

void
ff_results_select_lambda (FfResults *self, FfFraction lambda)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  self->direct = FALSE;
  self->preference = (FfPreference){ .lambda = lambda };
  choose (self, preferred_choice (self));
}

void
ff_results_select_budget (FfResults *self, guint criterion, FfDecimal budget)
{
  g_return_if_fail (FF_IS_RESULTS (self));

  self->direct = FALSE;
  self->preference = (FfPreference){ self->preference.lambda, TRUE, criterion, budget };
  choose (self, preferred_choice (self));
}

static void
ff_results_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  FfResults *self = FF_RESULTS (object);

  switch (id)
    {
    case PROP_LIVE:
      g_value_set_boolean (value, ff_live_solver_get_live (self->solver));
      break;
    case PROP_SHOW_CHANGES:
      g_value_set_boolean (value, self->show_changes);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_results_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FfResults *self = FF_RESULTS (object);

  switch (id)
    {
    case PROP_LIVE:
      ff_live_solver_set_live (self->solver, g_value_get_boolean (value));
      break;
    case PROP_SHOW_CHANGES:
      self->show_changes = g_value_get_boolean (value);
      g_signal_emit (self, signals[MARKS_CHANGED], 0);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_results_finalize (GObject *object)
{
  FfResults *self = FF_RESULTS (object);

  g_clear_object (&self->search);
  g_clear_object (&self->solver);
  g_clear_pointer (&self->frontier, ff_frontier_unref);
  g_clear_object (&self->scenario_solver);
  ff_results_clear_flows (self);
  G_OBJECT_CLASS (ff_results_parent_class)->finalize (object);
}

static void
ff_results_class_init (FfResultsClass *klass)
{
  static const char *const names[N_SIGNALS] = {
    [FRONTIER_CHANGED] = "frontier-changed",
    [CHOICE_CHANGED] = "choice-changed",
    [CHOSEN] = "chosen",
    [FLOW_CHANGED] = "flow-changed",
    [MARKS_CHANGED] = "marks-changed",
  };
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = ff_results_get_property;
  object_class->set_property = ff_results_set_property;
  object_class->finalize = ff_results_finalize;

  properties[PROP_LIVE] = g_param_spec_boolean ("live", NULL, NULL, TRUE, flags);
  properties[PROP_SHOW_CHANGES] = g_param_spec_boolean ("show-changes", NULL, NULL, FALSE, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], FF_TYPE_RESULTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
ff_results_init (FfResults *self)
{
  self->preference = FF_PREFERENCE_INIT;
  self->choice = ff_choice_point (FF_NONE);
}

FfResults *
ff_results_new (FfDocument *document)
{
  FfResults *self = g_object_new (FF_TYPE_RESULTS, NULL);

  self->solver = ff_live_solver_new (document);
  self->search = ff_whole_search_new (self->solver);
  ff_connect (self->search, "found", G_CALLBACK (on_whole_points_found), self);
  ff_connect (self->search, "picked", G_CALLBACK (on_picked), self);
  ff_connect (self->solver, "frontier-changed", G_CALLBACK (on_frontier_changed), self);
  ff_results_init_flows (self);
  ff_connect (document, "replaced", G_CALLBACK (on_document_replaced), self);
  self->scenario_solver = ff_scenario_solver_new (document, self->solver, self->search);
  return self;
}
