#include "app/state/ff-scenario-solver.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "model/scenarios/ff-scenario.h"
#include "solve/ff-solve.h"

/* The base, or one scenario. */
typedef struct
{
  FfNetwork *network;
  FfFrontier *frontier; /* NULL until it is solved */
  FfFrontier *stale;    /* meanwhile that of the same scenario before an edit, or NULL */
  char *failure;
} Entry;

struct _FfScenarioSolver
{
  GObject parent_instance;

  FfDocument *document;
  FfLiveSolver *live_solver;
  FfWholeSearch *search;
  FfNetwork *base; /* that the entries were made of */
  GArray *entries; /* of Entry; empty without scenarios */
  guint current;
  GCancellable *solving;
  guint being_solved;

  FfComparison *comparison;
  FfComparison *steady_comparison;
  gboolean is_busy;
};

G_DEFINE_FINAL_TYPE (FfScenarioSolver, ff_scenario_solver, G_TYPE_OBJECT)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
entry_clear (gpointer data)
{
  Entry *entry = data;

  ff_network_unref (entry->network);
  g_clear_pointer (&entry->frontier, ff_frontier_unref);
  g_clear_pointer (&entry->stale, ff_frontier_unref);
  g_free (entry->failure);
}

static GArray *
new_entries (void)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (Entry));

  g_array_set_clear_func (entries, entry_clear);
  return entries;
}

static Entry *
entry_at (const GArray *entries, guint index)
{
  return &g_array_index (entries, Entry, index);
}

static gboolean
is_answered (const Entry *entry)
{
  return entry->frontier != NULL || entry->failure != NULL;
}

static FfFrontier *
ref_unless_null (const FfFrontier *frontier)
{
  return frontier != NULL ? ff_frontier_ref (frontier) : NULL;
}

static const char *
name_of (const Entry *entry)
{
  const guint index = ff_scenario_index (entry->network);

  return index != FF_NONE ? ff_scenario_at (entry->network, index)->name
                          : ff_comparison_base_name ();
}

/* Takes over the answer of any @earlier entry with the same problem. */
static Entry
make_entry (const FfNetwork *base, guint scenario, const GArray *earlier)
{
  Entry entry = { ff_scenario_open (base, scenario) };

  for (guint i = 0; i < earlier->len && !is_answered (&entry); i++)
    {
      const Entry *old = entry_at (earlier, i);

      if (is_answered (old) && ff_network_same_problem (old->network, entry.network))
        {
          entry.frontier = ref_unless_null (old->frontier);
          entry.failure = g_strdup (old->failure);
        }
      else if (entry.stale == NULL && g_str_equal (name_of (old), name_of (&entry)))
        entry.stale = ref_unless_null (old->frontier != NULL ? old->frontier : old->stale);
    }
  return entry;
}

static void
follow_base (FfScenarioSolver *self, const FfNetwork *base)
{
  g_autoptr (GArray) earlier = self->entries;
  const guint count = ff_scenario_count (base);

  g_clear_pointer (&self->base, ff_network_unref);
  self->base = ff_network_ref (base);
  self->entries = new_entries ();
  for (guint i = 0; count > 0 && i <= count; i++)
    {
      const Entry entry = make_entry (base, i > 0 ? i - 1 : FF_NONE, earlier);

      g_array_append_val (self->entries, entry);
    }
  /* Moving a node changes the base, and is no reason to start a long solve again. */
  if (self->solving != NULL &&
      (self->being_solved >= self->entries->len ||
       !ff_network_same_problem (entry_at (earlier, self->being_solved)->network,
                                 entry_at (self->entries, self->being_solved)->network)))
    ff_background_stop (&self->solving);
}

/* Gives the live solver's answer to each entry whose problem it is. That is also the base's, just
 * after its first scenario has been made. */
static void
take_live_answer (FfScenarioSolver *self)
{
  const FfFrontier *frontier = ff_live_solver_get_frontier (self->live_solver);
  const GError *error = ff_live_solver_get_error (self->live_solver);
  const gboolean is_whole = frontier != NULL && ff_frontier_status (frontier) != FF_STATUS_PARTIAL;
  const gboolean has_failed = frontier == NULL && error != NULL &&
                              ff_live_solver_get_activity (self->live_solver) == FF_ACTIVITY_IDLE;

  for (guint i = 0; i < self->entries->len; i++)
    {
      Entry *entry = entry_at (self->entries, i);

      if (is_answered (entry))
        continue;
      if (is_whole && ff_network_same_problem (ff_frontier_network (frontier), entry->network))
        entry->frontier = ff_frontier_ref (frontier);
      else if (has_failed && i == self->current)
        entry->failure = g_strdup (error->message);
    }
}

static void update (FfScenarioSolver *self);

static gpointer
solve (gpointer network, GCancellable *cancellable, GError **error)
{
  return ff_solve (network, NULL, cancellable, error);
}

static void
on_solved (gpointer owner, gpointer output, const GError *error)
{
  FfScenarioSolver *self = owner;
  Entry *entry = entry_at (self->entries, self->being_solved);
  g_autoptr (FfFrontier) frontier = output;

  if (!is_answered (entry))
    {
      entry->frontier = g_steal_pointer (&frontier);
      entry->failure = error != NULL ? g_strdup (error->message) : NULL;
    }
  update (self);
}

/* Nothing is solved while the open network is not: the user has cancelled, or solves by hand. */
static void
start_next (FfScenarioSolver *self)
{
  static const FfBackgroundWork work = { solve, (GDestroyNotify) ff_network_unref,
                                         (GDestroyNotify) ff_frontier_unref, on_solved };

  if (self->entries->len == 0 || !is_answered (entry_at (self->entries, self->current)))
    {
      ff_background_stop (&self->solving);
      return;
    }
  for (guint i = 0; i < self->entries->len && self->solving == NULL; i++)
    if (!is_answered (entry_at (self->entries, i)))
      {
        self->being_solved = i;
        ff_background_start (&self->solving, &work,
                             ff_network_ref (entry_at (self->entries, i)->network), self);
      }
}

/* The choice that the user makes can be one of the whole points that the search has added. */
static const FfFrontier *
frontier_of (FfScenarioSolver *self, guint index)
{
  const Entry *entry = entry_at (self->entries, index);
  const FfFrontier *searched = ff_whole_search_get_frontier (self->search);
  const gboolean is_on_show =
      index == self->current && searched != NULL &&
      ff_frontier_status (searched) == FF_STATUS_OPTIMAL &&
      ff_network_same_problem (ff_frontier_network (searched), entry->network);

  return is_on_show ? searched : entry->frontier;
}

/* Returns whether @field is now another comparison. */
static gboolean
publish (FfScenarioSolver *self, FfComparison **field, gboolean with_stale)
{
  g_autoptr (FfComparison) fresh =
      self->entries->len > 0 ? ff_comparison_new (self->current) : NULL;

  for (guint i = 0; i < self->entries->len; i++)
    {
      const Entry *entry = entry_at (self->entries, i);

      ff_comparison_add (fresh, name_of (entry),
                         with_stale && !is_answered (entry) ? entry->stale : frontier_of (self, i),
                         entry->failure);
    }
  if (ff_comparison_equal (*field, fresh, TRUE))
    return FALSE;
  g_clear_pointer (field, ff_comparison_unref);
  *field = g_steal_pointer (&fresh);
  return TRUE;
}

static void
update (FfScenarioSolver *self)
{
  const FfNetwork *open = ff_document_get_committed (self->document);
  const gboolean was_busy = self->is_busy;
  gboolean has_changed;

  if (ff_scenario_base (open) != self->base)
    follow_base (self, ff_scenario_base (open));
  self->current = ff_scenario_index (open) != FF_NONE ? ff_scenario_index (open) + 1 : 0;
  take_live_answer (self);
  start_next (self);

  self->is_busy = self->solving != NULL;
  for (guint i = 0; i < self->entries->len; i++)
    if (is_answered (entry_at (self->entries, i)))
      g_clear_pointer (&entry_at (self->entries, i)->stale, ff_frontier_unref);
    else
      self->is_busy |= ff_live_solver_get_activity (self->live_solver) != FF_ACTIVITY_IDLE;

  has_changed = publish (self, &self->comparison, FALSE);
  has_changed |= publish (self, &self->steady_comparison, self->is_busy);
  if (has_changed || self->is_busy != was_busy)
    g_signal_emit (self, signals[CHANGED], 0);
}

/* A scenario that is opened has usually been solved already. */
static void
on_document_changed (FfScenarioSolver *self)
{
  update (self);
  if (self->entries->len > 0 && entry_at (self->entries, self->current)->frontier != NULL)
    ff_live_solver_offer (self->live_solver, entry_at (self->entries, self->current)->frontier);
}

/* Scenarios of the same names in another file are other scenarios. */
static void
on_document_replaced (FfScenarioSolver *self)
{
  for (guint i = 0; i < self->entries->len; i++)
    g_clear_pointer (&entry_at (self->entries, i)->stale, ff_frontier_unref);
  update (self);
}

static void
ff_scenario_solver_finalize (GObject *object)
{
  FfScenarioSolver *self = FF_SCENARIO_SOLVER (object);

  ff_background_stop (&self->solving);
  g_array_unref (self->entries);
  g_clear_pointer (&self->base, ff_network_unref);
  g_clear_pointer (&self->comparison, ff_comparison_unref);
  g_clear_pointer (&self->steady_comparison, ff_comparison_unref);
  G_OBJECT_CLASS (ff_scenario_solver_parent_class)->finalize (object);
}

static void
ff_scenario_solver_class_init (FfScenarioSolverClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_scenario_solver_finalize;
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_SCENARIO_SOLVER, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
}

static void
ff_scenario_solver_init (FfScenarioSolver *self)
{
  self->entries = new_entries ();
}

FfScenarioSolver *
ff_scenario_solver_new (FfDocument *document, FfLiveSolver *live_solver, FfWholeSearch *search)
{
  FfScenarioSolver *self = g_object_new (FF_TYPE_SCENARIO_SOLVER, NULL);

  self->document = ff_hold (self, document);
  self->live_solver = ff_hold (self, live_solver);
  self->search = ff_hold (self, search);
  ff_connect (search, "found", G_CALLBACK (update), self);
  ff_connect (document, "changed", G_CALLBACK (on_document_changed), self);
  ff_connect (document, "history-changed", G_CALLBACK (update), self);
  ff_connect (document, "replaced", G_CALLBACK (on_document_replaced), self);
  ff_connect (live_solver, "status-changed", G_CALLBACK (update), self);
  update (self);
  return self;
}

const FfComparison *
ff_scenario_solver_get_comparison (FfScenarioSolver *self)
{
  g_return_val_if_fail (FF_IS_SCENARIO_SOLVER (self), NULL);

  return self->comparison;
}

const FfComparison *
ff_scenario_solver_get_steady_comparison (FfScenarioSolver *self)
{
  g_return_val_if_fail (FF_IS_SCENARIO_SOLVER (self), NULL);

  return self->steady_comparison;
}

gboolean
ff_scenario_solver_is_busy (FfScenarioSolver *self)
{
  g_return_val_if_fail (FF_IS_SCENARIO_SOLVER (self), FALSE);

  return self->is_busy;
}
