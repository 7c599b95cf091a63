/* The user's mistakes. A message is translated, and gives the place and the cause. */
#pragma once

#include <glib.h>

#define FF_ERROR (ff_error_quark ())

typedef enum
{
  FF_ERROR_INVALID,        /* malformed input, or a value outside its range */
  FF_ERROR_LIMIT,          /* past one of the documented limits */
  FF_ERROR_NEWER_VERSION,  /* a file made by a newer Flowfront */
  FF_ERROR_NO_MEMORY,      /* within the limits, but too large for this computer */
  FF_ERROR_NO_NODES,       /* a draft: there is nothing to solve */
  FF_ERROR_NO_SOURCE,      /* a draft: no node is a source */
  FF_ERROR_NO_SINK,        /* a draft: no node is a sink */
  FF_ERROR_NEGATIVE_CYCLE, /* a cycle of transit 0 that pays */
  FF_ERROR_UNBOUNDED,      /* "as much as fits" has no limit */
  FF_ERROR_NOTHING_ASKED,  /* the amount is "what is asked for", and that is 0 */
  FF_ERROR_OVERFLOW,       /* numbers too large or too fine for exact arithmetic */
} FfError;

GQuark ff_error_quark (void);
