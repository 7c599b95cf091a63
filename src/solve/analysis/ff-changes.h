/* A difference of two flows, link by link. */
#pragma once

#include "solve/ff-flow.h"

typedef struct
{
  FfLinkRef link;
  FfDecimal net;     /* over all steps: positive for a gain */
  FfDecimal retimed; /* what the link keeps, but carries at other steps */
} FfChange;

/* An array of FfChange: the largest gain first, then down to the largest loss, and last the links
 * whose flow is only retimed. */
GArray *ff_changes_find (const FfFlow *difference);
