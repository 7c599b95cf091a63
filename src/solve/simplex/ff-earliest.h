/* The earliest of the flows that have the two costs of an extreme point. */
#pragma once

#include "solve/core/ff-flow-store.h"

/* @record must come from the simplex, which stores the spanning tree beside each flow. */
FfFlow *ff_find_earliest_flow (const FfFlowStore *store, const FfFlowRecord *record, FfJob *job);
