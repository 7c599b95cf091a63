/* The edits that make a network solvable. */
#pragma once

#include "solve/core/ff-job.h"
#include "solve/ff-diagnosis.h"

/* Fills in the cured networks of a diagnosis whose other members are complete. */
void ff_find_cures (FfDiagnosis *diagnosis, const FfNetwork *network, FfJob *job);
