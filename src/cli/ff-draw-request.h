/* What the options of "flowfront-cli draw" ask for. */
#pragma once

#include "cli/ff-cli-choice.h"
#include "cli/ff-cli-others.h"
#include "render/figure/ff-figure-file.h"

/* Parsing fills in the view and style of the spec; the caller adds the network and flow. */
typedef struct
{
  char *path;
  char *output_path;
  FfCliOthers others;
  FfCliProblem problem;
  FfFigureSpec spec;
  FfFigureOutput output;

  FfCliChoice choice;
  guint route; /* FF_NONE unless given */
  gboolean changes;
  gboolean bottleneck;
  gboolean no_flow;
} FfDrawRequest;

/* Refuses options that contradict each other or would have no effect. Clear @request either way. */
gboolean ff_draw_request_parse (FfDrawRequest *request, char **arguments, GError **error);
void ff_draw_request_clear (FfDrawRequest *request);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfDrawRequest, ff_draw_request_clear)
