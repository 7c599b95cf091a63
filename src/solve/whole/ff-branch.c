/* Passes with a rising level, until that reaches the ceiling. */
#include "solve/whole/ff-branch.h"

/* The length of a method's turn. */
#define WORK_FOR_EACH_ARC 300
/* The first level is this part of the ceiling. */
#define FIRST_LEVEL_SHARE 256

const FfPassMethod *const ff_both_methods[2] = { &ff_enumeration, &ff_branching_on_totals };

/* The arcs of the time-space network that the ceiling leaves any room. */
static gboolean
list_candidates (FfPass *pass, FfMinor *minor)
{
  const FfStretch *stretch = pass->stretch;
  const FfTimeSpace *graph = stretch->graph;
  gsize size = 0;

  minor->n_nodes = graph->n_nodes;
  for (guint32 i = 0; i < graph->n_arcs; i++)
    {
      FfMinorArc arc = {
        .price = ff_stretch_reduced_price (stretch, i),
        .room = { ff_stretch_room (stretch, i), stretch->flows[i] },
        .ends = { graph->tails[i], graph->heads[i] },
        .handle = 2 * i,
      };

      if (!ff_effort_spend (pass->effort, 1))
        return FALSE;
      if (!ff_minor_arc_settle (&arc, pass->staircase->ceiling))
        continue;
      if (minor->n_arcs == size)
        {
          FfMinorArc *arcs;

          size = MIN (2 * size + 256, graph->n_arcs);
          arcs = ff_effort_resize (pass->effort, minor->arcs, size, sizeof arc);
          if (arcs == NULL)
            return FALSE;
          minor->arcs = arcs;
        }
      minor->arcs[minor->n_arcs++] = arc;
    }
  return TRUE;
}

/* A method's part in a pass. */
typedef struct
{
  const FfPassMethod *method;
  gpointer search; /* NULL until its first turn */
  FfPassState state;
} Runner;

static void
take_turn (Runner *runner, FfPass *pass, guint64 work)
{
  const guint64 until = pass->effort->work + work;

  if (runner->state != FF_PASS_PAUSED)
    return;
  if (runner->search == NULL)
    runner->search = runner->method->start (pass);
  runner->state =
      runner->search != NULL ? runner->method->resume (runner->search, until) : FF_PASS_FAILED;
}

/* The ceiling has fallen so far below the level that it pays to start again from a smaller root. */
static gboolean
is_oversized (const FfPass *pass)
{
  return pass->staircase->ceiling < pass->level - pass->level / 4;
}

/* Either method can be thousands of times quicker than the other, and nothing tells which in
 * advance. So they take turns until one is done, and each gains from the points that the other
 * finds. Returns whether the pass was made. */
static gboolean
run_pass (FfPass *pass, const FfPassMethod *const methods[2])
{
  const guint64 work = (guint64) WORK_FOR_EACH_ARC * (pass->root.n_arcs + 1);
  Runner runners[2] = { { methods[0], NULL, FF_PASS_PAUSED },
                        { methods[1], NULL,
                          methods[1] != NULL ? FF_PASS_PAUSED : FF_PASS_FAILED } };
  gboolean is_done = FALSE;

  for (guint turn = 0; !is_done && !is_oversized (pass) && ff_effort_spend (pass->effort, 1);
       turn = 1 - turn)
    {
      take_turn (&runners[turn], pass, work);
      is_done = runners[turn].state == FF_PASS_DONE;
      if (runners[0].state == FF_PASS_FAILED && runners[1].state == FF_PASS_FAILED)
        ff_effort_stop (pass->effort, FF_WHOLE_TOO_LARGE);
    }
  for (guint i = 0; i < 2; i++)
    if (runners[i].search != NULL)
      methods[i]->free (runners[i].search);
  return is_done;
}

/* The work grows steeply with the level, and the ceiling falls as points are found. So the level
 * rises by steps, and the early passes cost little beside the last. */
static FfInt128
next_level (const FfStaircase *staircase)
{
  const FfInt128 level = MAX (staircase->floor * 7 / 4, staircase->ceiling / FIRST_LEVEL_SHARE);

  return level + level / 4 < staircase->ceiling ? level : staircase->ceiling;
}

gboolean
ff_branch_and_bound (const FfStretch *stretch, FfStaircase *staircase,
                     const FfPassMethod *const methods[2], FfEffort *effort)
{
  FfPass pass = { .stretch = stretch, .staircase = staircase, .effort = effort };
  FfMinor candidates = { 0 };
  gboolean ok;

  ff_staircase_lower_ceiling (staircase);
  if (staircase->floor > staircase->ceiling)
    return TRUE;
  ok = list_candidates (&pass, &candidates) &&
       ff_reducer_init (&pass.reducer, &candidates, stretch->graph->n_arcs, effort);
  if (ok)
    pass.root.arcs = ff_effort_new (effort, FfMinorArc, candidates.n_arcs);
  ok = pass.root.arcs != NULL;
  while (ok && staircase->floor <= staircase->ceiling)
    {
      pass.level = next_level (staircase);
      if (ff_pass_make_root (&pass, &candidates) &&
          (ff_pass_is_in_vain (&pass) || run_pass (&pass, methods)))
        staircase->floor = pass.level + 1;
      ok = effort->status == FF_WHOLE_SEARCHING;
      ff_staircase_lower_ceiling (staircase);
    }
  ff_reducer_clear (&pass.reducer);
  ff_effort_free (effort, pass.root.arcs);
  ff_effort_free (effort, candidates.arcs);
  return staircase->floor > staircase->ceiling;
}
