/* Runs the searches for flows in whole units, until they end or Ctrl+C stops them. */
#pragma once

#include "solve/ff-whole-frontier.h"

typedef struct
{
  const FfDecimal *budget; /* NULL for none */
  guint criterion;         /* of the budget */
  gboolean finds_all;
  gboolean is_brief; /* that search gets only a moment of the time */
  guint start;       /* the extreme point at which that search begins */
  double seconds;    /* for both searches together; with 0, only what needs no search is found */
  guint threads;
} FfCliWholeRequest;

/* Returns @frontier with all that was found. A search that is stopped is no error. */
FfFrontier *ff_cli_search_whole (const FfFrontier *frontier, const FfCliWholeRequest *request,
                                 GError **error);
