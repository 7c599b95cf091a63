/* Pages to hand over: the report on a solved network, or an exercise sheet with its solution. */
#pragma once

#include "render/report/ff-pages.h"
#include "solve/analysis/ff-comparison.h"

typedef enum
{
  FF_HANDOUT_REPORT,
  FF_HANDOUT_EXERCISE,
} FfHandoutKind;

typedef struct
{
  FfHandoutKind kind;
  FfPaper paper;
  gboolean hide_solution;     /* of an exercise, in the copy for students */
  const FfNetwork *network;   /* gives the names and positions; the same problem as was solved */
  const FfFrontier *frontier; /* complete or infeasible */
  FfChoice choice;
  const FfPreference *preference; /* NULL, or the λ or budget that made the choice */
  const FfComparison *comparison; /* NULL, or the scenarios, of which @frontier is the current */
  const char *name;               /* NULL, or what stands in for a missing title */
  const char *folder; /* where a relative path to the picture behind the network starts */
} FfHandoutSpec;

/* Refuses a network that has too much data for an exercise sheet. It is quick. */
gboolean ff_exercise_check (const FfNetwork *network, GError **error);

/* Finds the routes or the bottleneck, runs the verifier and lays out figures, so call it off the
 * main thread. It keeps nothing of @spec. A result that the verifier rejects gives an
 * FF_VERIFY_ERROR, and no pages. */
FfPages *ff_handout_new (const FfHandoutSpec *spec, GCancellable *cancellable, GError **error);
