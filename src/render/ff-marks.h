/* Marks are the links that a picture highlights. They are passed as an FfFlow, and this says what
 * its entries mean. */
#pragma once

typedef enum
{
  FF_MARKS_ROUTE,      /* the selected route */
  FF_MARKS_PATH,       /* an augmenting path of the trace; reverse hops have negative amounts */
  FF_MARKS_CHANGES,    /* gains and losses against the previous point */
  FF_MARKS_BOTTLENECK, /* a minimum cut */
} FfMarksKind;
