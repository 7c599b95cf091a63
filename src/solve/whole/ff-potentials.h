/* Potentials that prove the flow of a stretch's first point to have the least price. */
#pragma once

#include "solve/whole/ff-stretch.h"

/* Sets stretch->potentials, which are 0 on entry, from its flows and weights. */
gboolean ff_find_potentials (FfStretch *stretch, FfEffort *effort);
