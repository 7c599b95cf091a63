/* The inside of a frontier, for the code that makes it. */
#pragma once

#include "solve/core/ff-flow-store.h"
#include "solve/ff-frontier.h"

typedef struct
{
  FfPoint point;
  const FfFlowRecord *record;
} FfStoredPoint;

/* What ff-whole-frontier.c adds to a frontier. */
typedef struct _FfWholeFinds FfWholeFinds;

void ff_whole_finds_free (FfWholeFinds *finds);

struct _FfFrontier
{
  FfNetwork *network;
  FfStatus status;
  FfDecimal amount;
  FfMisfit misfit;
  FfDecimal least_amount;
  GArray *points;     /* of FfStoredPoint */
  FfFlowStore *store; /* NULL if there are no points */
  FfTrace *trace;
  /* NULL as solved. Otherwise the members above are borrowed from a frontier that this holds. */
  FfWholeFinds *finds;
};

/* A frontier with no points yet. */
FfFrontier *ff_frontier_new (const FfNetwork *network, FfStatus status, FfDecimal amount);
