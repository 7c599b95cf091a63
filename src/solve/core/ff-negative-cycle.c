#include "config.h"

#include "solve/core/ff-negative-cycle.h"

#include "model/ff-error.h"

#include <glib/gi18n-lib.h>

/* More arcs than this are not worth reading in a message. */
#define MAX_NAMED_ARCS 12

/* An open arc of transit 0. */
typedef struct
{
  guint link;
  guint from;
  guint to;
  gint64 cost;
} Instant;

typedef struct
{
  FfInt128 distance;
  const Instant *entering;
  guint64 walk; /* the last walk along entering arcs that came here */
} Label;

typedef struct
{
  const FfProblem *problem;
  FfJob *job;
  guint criterion;
  guint *links; /* the arcs that have transit 0 at some step */
  guint n_links;
  Instant *arcs; /* those of them that are open, with transit 0, at the step in hand */
  guint n_arcs;
  Label *labels;
  guint64 walk;
} Search;

static const FfProfile *
profile_of (const FfProblem *problem, guint link, FfQuantity quantity)
{
  return ff_network_link (problem->network, problem->links[link])->profiles[quantity];
}

static gboolean
ever_at_most (const FfProblem *problem, guint link, FfQuantity quantity, int sign)
{
  const FfProfile *profile = profile_of (problem, link, quantity);

  for (guint i = ff_profile_find (profile, problem->horizon) + 1; i-- > 0;)
    if (ff_decimal_sign (ff_profile_piece (profile, i).value) <= sign)
      return TRUE;
  return FALSE;
}

/* Lists the arcs of @step, and returns the next step at which any of them can differ. */
static guint
list_arcs (Search *search, guint step)
{
  const FfProblem *problem = search->problem;
  const FfQuantity cost = ff_quantity_of_cost (search->criterion);
  const FfQuantity quantities[] = { FF_QUANTITY_TRANSIT, FF_QUANTITY_CAPACITY, cost };
  guint next = G_MAXUINT;

  search->n_arcs = 0;
  for (guint i = 0; i < search->n_links; i++)
    {
      const guint link = search->links[i];
      const FfArc *arc = ff_network_arc (problem->network, problem->links[link].index);

      for (guint q = 0; q < G_N_ELEMENTS (quantities); q++)
        {
          const FfProfile *profile = profile_of (problem, link, quantities[q]);
          const guint piece = ff_profile_find (profile, step) + 1;

          if (piece < ff_profile_n_pieces (profile))
            next = MIN (next, ff_profile_piece (profile, piece).step);
        }
      if (ff_problem_value (problem, link, FF_QUANTITY_TRANSIT, step) == 0 &&
          ff_problem_value (problem, link, FF_QUANTITY_CAPACITY, step) > 0)
        search->arcs[search->n_arcs++] =
            (Instant){ link, arc->from, arc->to, ff_problem_value (problem, link, cost, step) };
    }
  return next;
}

/* In Bellman-Ford, a cycle among the labels' entering arcs is always negative. Returns one of its
 * arcs, or NULL if there is none. */
static const Instant *
find_loop (Search *search)
{
  const guint64 first_walk = search->walk + 1;

  for (guint i = 0; i < search->n_arcs; i++)
    {
      Label *label = &search->labels[search->arcs[i].to];

      search->walk++;
      while (label->walk < first_walk && label->entering != NULL)
        {
          label->walk = search->walk;
          label = &search->labels[label->entering->from];
        }
      if (label->walk == search->walk)
        return label->entering;
    }
  return NULL;
}

static const Instant *
find_cycle (Search *search)
{
  Label *labels = search->labels;
  const Instant *found = NULL;
  gboolean changed = TRUE;

  for (guint i = 0; i < search->n_arcs; i++)
    labels[search->arcs[i].from] = labels[search->arcs[i].to] = (Label){ 0, NULL, 0 };
  while (changed && found == NULL && !ff_job_stopped (search->job))
    {
      changed = FALSE;
      for (const Instant *arc = search->arcs; arc < search->arcs + search->n_arcs; arc++)
        if (labels[arc->from].distance + arc->cost < labels[arc->to].distance)
          {
            labels[arc->to].distance = labels[arc->from].distance + arc->cost;
            labels[arc->to].entering = arc;
            changed = TRUE;
          }
      found = find_loop (search);
    }
  return found;
}

static gboolean
refuse (const Search *search, const Instant *last, guint step)
{
  const FfProblem *problem = search->problem;
  g_autoptr (GArray) cycle = g_array_new (FALSE, FALSE, sizeof (FfLinkRef));
  g_autoptr (GString) names = g_string_new (NULL);
  const Instant *arc = last;

  do
    {
      g_array_append_val (cycle, problem->links[arc->link]);
      arc = search->labels[arc->from].entering;
    }
  while (arc != last);
  for (guint i = 0; i < MIN (cycle->len, MAX_NAMED_ARCS); i++)
    {
      const FfLinkRef link = g_array_index (cycle, FfLinkRef, cycle->len - 1 - i);
      g_autofree char *name = ff_network_describe_link (problem->network, link);

      g_string_append_printf (names, "%s%s (arcs[%u])", i > 0 ? ", " : "", name, link.index);
    }
  if (cycle->len > MAX_NAMED_ARCS)
    g_string_append (names, ", …");
  return ff_job_fail (
      search->job,
      g_error_new (FF_ERROR, FF_ERROR_NEGATIVE_CYCLE,
                   /* Translators: a step, a criterion and a list of arcs. */
                   _("At step %u, a cycle of transit 0 has a negative total of %s: %s. Give one of "
                     "these arcs a transit time or a higher cost."),
                   step, ff_network_criterion_name (problem->network, search->criterion),
                   names->str));
}

static gboolean
check_criterion (Search *search)
{
  const FfProblem *problem = search->problem;
  gboolean pays = FALSE;

  for (guint i = 0; i < search->n_links && !pays; i++)
    pays = ever_at_most (problem, search->links[i], ff_quantity_of_cost (search->criterion), -1);
  for (guint step = 0; pays && step <= problem->horizon;)
    {
      const guint next = list_arcs (search, step);
      const Instant *arc = find_cycle (search);

      if (arc != NULL)
        return refuse (search, arc, step);
      if (ff_job_stopped (search->job))
        return FALSE;
      step = next;
    }
  return TRUE;
}

gboolean
ff_check_negative_cycles (const FfProblem *problem, FfJob *job)
{
  if (!problem->costs[0].has_negative && !problem->costs[1].has_negative)
    return TRUE;

  g_autofree guint *links = ff_job_new (job, guint, problem->n_links);
  g_autofree Instant *arcs = ff_job_new (job, Instant, problem->n_links);
  g_autofree Label *labels = ff_job_new (job, Label, ff_network_n_nodes (problem->network));
  Search search = {
    .problem = problem, .job = job, .links = links, .arcs = arcs, .labels = labels
  };

  if (links == NULL || arcs == NULL || labels == NULL)
    return FALSE;
  for (guint link = 0; link < problem->n_links; link++)
    if (problem->links[link].kind == FF_LINK_ARC &&
        ever_at_most (problem, link, FF_QUANTITY_TRANSIT, 0))
      links[search.n_links++] = link;
  for (; search.criterion < 2; search.criterion++)
    if (!check_criterion (&search))
      return FALSE;
  return TRUE;
}
