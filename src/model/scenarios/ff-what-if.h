/* The changes to arcs that planners try most, each of which makes a scenario in one step. */
#pragma once

#include "model/scenarios/ff-scenario.h"

typedef enum
{
  FF_WHAT_IF_UNCHANGED, /* a scenario to be edited; it takes no arcs */
  FF_WHAT_IF_CLOSED,    /* capacity 0 at every step */
  /* Contraflow: an arc's capacity goes to the arc that runs the other way. Without one, the arc
   * itself is turned round. */
  FF_WHAT_IF_REVERSED,
  FF_WHAT_IF_WIDENED, /* more capacity at every step where an arc is open */
} FfWhatIfKind;

typedef struct
{
  FfWhatIfKind kind;
  const guint *arcs; /* each at most once */
  guint n_arcs;
  FfDecimal extra_capacity; /* for FF_WHAT_IF_WIDENED */
} FfWhatIf;

/* The base of @network with one more scenario, the last: @network with the change, under a name
 * that says so. @network can be a scenario itself. A change that would do nothing is refused. */
FfNetwork *ff_what_if_add (const FfNetwork *network, const FfWhatIf *what_if, GError **error);
