/* What a picture of the network draws attention to. The links come as an FfFlow. */
#pragma once

typedef enum
{
  FF_MARKS_ROUTE,      /* the selected route */
  FF_MARKS_PATH,       /* an augmenting path of the trace; reverse hops have negative amounts */
  FF_MARKS_CHANGES,    /* gains and losses against the previous point */
  FF_MARKS_BOTTLENECK, /* a minimum cut */
} FfMarksKind;
