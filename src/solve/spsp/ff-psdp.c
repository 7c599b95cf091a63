#include "solve/spsp/ff-psdp.h"

gboolean
ff_psdp_init (FfPsdp *psdp, const FfResidual *residual, FfJob *job)
{
  *psdp = (FfPsdp){
    .residual = residual,
    .job = job,
    .labels = ff_job_new (job, FfPathLabel, residual->n_vertices),
    .predecessors = ff_job_new (job, FfResidualArc, residual->n_vertices),
  };
  return !ff_job_stopped (job) && ff_heap_init (&psdp->candidates, residual->n_vertices, job);
}

void
ff_psdp_clear (FfPsdp *psdp)
{
  g_clear_pointer (&psdp->labels, g_free);
  g_clear_pointer (&psdp->predecessors, g_free);
  ff_heap_clear (&psdp->candidates);
}

static gboolean
lambda_less (FfLambda a, FfLambda b)
{
  return (FfInt128) a.numerator * b.denominator < (FfInt128) b.numerator * a.denominator;
}

/* Table 2: lowers λk+1 to where two lines cross, if they do so after λk. */
static void
next_lambda (FfPsdp *psdp, const FfPathLabel *first, const FfPathLabel *second)
{
  const gint64 sign = second->tau > first->tau ? 1 : -1;
  const FfLambda crossing = { sign * (first->cost1 - second->cost1),
                              sign * (second->tau - first->tau) };

  if (crossing.denominator != 0 && lambda_less (psdp->lambda, crossing) &&
      lambda_less (crossing, psdp->next_lambda))
    psdp->next_lambda = crossing;
}

/* Lines 20 and 21. */
static gboolean
label_less (const FfPathLabel *a, const FfPathLabel *b)
{
  return a->pi < b->pi || (a->pi == b->pi && a->tau < b->tau);
}

static gboolean
comes_first (guint32 a, guint32 b, gconstpointer keys)
{
  const FfPathLabel *labels = keys;

  return label_less (&labels[a], &labels[b]) || (!label_less (&labels[b], &labels[a]) && a < b);
}

/* Lines 19 to 26 for a forward arc, and 31 to 38 for a reverse one. Lines 40 to 43, which choose
 * among the sink's steps, are the same again for the arcs into the goal. */
static void
relax (const FfResidualArc *arc, gpointer data)
{
  FfPsdp *psdp = data;
  const FfPathLabel *from = &psdp->labels[arc->from];
  FfPathLabel *to = &psdp->labels[arc->to];
  const gint64 beta = arc->costs[1] - arc->costs[0];
  const FfInt128 alpha = (FfInt128) psdp->lambda.denominator * arc->costs[0] +
                         (FfInt128) psdp->lambda.numerator * beta;
  const FfPathLabel offer = { from->pi + alpha, from->tau + beta, from->cost1 + arc->costs[0],
                              TRUE };

  if (ABS (offer.cost1) > FF_MAX_COST_SUM || ABS (offer.cost1 + offer.tau) > FF_MAX_COST_SUM)
    {
      ff_problem_fail_cost (psdp->residual->problem, ABS (offer.cost1) <= FF_MAX_COST_SUM,
                            psdp->job);
      return;
    }
  if (to->finite)
    next_lambda (psdp, to, &offer);
  if (!to->finite || label_less (&offer, to))
    {
      /* Reverse arcs have negative costs, so a pair that has left L can enter it again. */
      *to = offer;
      psdp->predecessors[arc->to] = *arc;
      ff_heap_update (&psdp->candidates, arc->to, comes_first, psdp->labels);
    }
}

gboolean
ff_psdp_run (FfPsdp *psdp)
{
  /* Lines 3 to 11. The arcs out of the start put the source into L at each step. */
  for (guint32 vertex = 0; vertex < psdp->residual->n_vertices; vertex++)
    {
      if (ff_job_poll (psdp->job, vertex))
        return FALSE;
      psdp->labels[vertex] = (FfPathLabel){ .finite = vertex == FF_VERTEX_START };
    }
  ff_heap_update (&psdp->candidates, FF_VERTEX_START, comes_first, psdp->labels);

  /* Lines 12 to 39. */
  while (psdp->candidates.length > 0 && !ff_job_stopped (psdp->job))
    {
      const guint32 vertex = ff_heap_first (&psdp->candidates);

      ff_heap_remove (&psdp->candidates, vertex, comes_first, psdp->labels);
      ff_residual_foreach (psdp->residual, vertex, relax, psdp);
    }
  return !ff_job_stopped (psdp->job) && psdp->labels[FF_VERTEX_GOAL].finite;
}
