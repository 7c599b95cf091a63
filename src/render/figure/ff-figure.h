/* A picture for publication: light whatever the theme, and cropped to its ink. It is painted by
 * the painters that serve the screen. Any one thread at a time can use a figure. */
#pragma once

#include "render/ff-marks.h"
#include "render/ff-paint.h"
#include "render/network/ff-network-options.h"
#include "render/network/ff-viewport.h"
#include "solve/analysis/ff-comparison.h"

#include <gio/gio.h>

/* A figure is measured in CSS pixels. */
#define FF_FIGURE_UNITS_PER_INCH 96.0
/* The blank border around the ink. */
#define FF_FIGURE_MARGIN 4.0
#define FF_FIGURE_MIN_TEXT_PERCENT 50
#define FF_FIGURE_MAX_TEXT_PERCENT 250

typedef enum
{
  FF_FIGURE_FRONTIER,
  FF_FIGURE_NETWORK,
  FF_FIGURE_TIME_SPACE,
  FF_FIGURE_CUMULATIVE, /* departures and arrivals */
} FfFigureView;

/* Only the network is required, and for FF_FIGURE_FRONTIER a frontier with a point. */
typedef struct
{
  FfFigureView view;
  const FfNetwork *network;
  double text_scale; /* 0 is 1 */

  /* For the frontier. */
  const FfFrontier *frontier;
  const FfComparison *comparison; /* NULL, or the frontiers to show beside it */
  const FfChoice *choice;
  const FfFraction *lambda; /* NULL, or that of a line of equal weighted cost through the choice */

  /* For the other views. */
  const FfFlow *flow;
  const FfFlow *marks;
  FfMarksKind marks_kind;

  /* For the time-space view: of a large flow, only the routes that the window starts with. */
  gboolean main_routes;

  /* For the network. */
  const FfFlow *shortfall;
  FfShow show;
  const FfViewport *viewport; /* the part to show, or NULL for the whole */
  const char *folder;         /* where a relative path to the picture behind the network starts */
  gboolean totals;
  double time; /* unless totals */
  gboolean hide_values;
  gboolean hide_legend;
} FfFigureSpec;

typedef struct _FfFigure FfFigure;

/* Keeps what it needs of @spec. It lays out nodes that have no position and paints once, so call
 * it off the main thread. Fails if cancelled, or if there is nothing to show. */
FfFigure *ff_figure_new (const FfFigureSpec *spec, GCancellable *cancellable, GError **error);
void ff_figure_free (FfFigure *figure);

/* The network's title, or NULL. */
const char *ff_figure_title (const FfFigure *figure);
double ff_figure_width (const FfFigure *figure);
double ff_figure_height (const FfFigure *figure);
/* What the figure leaves out, as a sentence for its maker, or NULL. */
const char *ff_figure_notice (const FfFigure *figure);
/* Paints from (0, 0), with no background. */
void ff_figure_paint (FfFigure *figure, cairo_t *cr);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFigure, ff_figure_free)
