/* A picture for publication: light whatever the theme, and either cropped to its ink or laid out
 * for a size on paper. It is painted by the painters that serve the screen. Any one thread at a
 * time can use a figure. */
#pragma once

#include "render/ff-marks.h"
#include "render/ff-paint.h"
#include "render/figure/ff-figure-size.h"
#include "render/network/ff-network-options.h"
#include "render/network/ff-viewport.h"
#include "solve/analysis/ff-comparison.h"

#include <gio/gio.h>

/* A figure is measured in CSS pixels. */
#define FF_FIGURE_UNITS_PER_INCH 96.0
#define FF_POINTS_PER_INCH 72.0
#define FF_MILLIMETRES_PER_INCH 25.4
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
  FF_FIGURE_BOTH,       /* the network beside the frontier, or above it in a narrow figure */
} FfFigureView;

/* Only the network is required, and to show the frontier one with a point. */
typedef struct
{
  FfFigureView view;
  const FfNetwork *network;
  double text_scale; /* 0 is 1 */
  FfFigureSize size;
  /* It has a clock, and one layout for all moments: see ff_figure_set_time(). Not for
   * FF_FIGURE_FRONTIER. */
  gboolean animated;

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
/* The same at its true size, from (@x, @y) of a page such as a PDF's, whose unit is the point. */
void ff_figure_paint_on_page (FfFigure *figure, cairo_t *cr, double x, double y);

/* The most memory that painting it takes, apart from the pixels of an image. */
guint64 ff_figure_working_memory (const FfFigure *figure);

/* For an animated figure. */

/* Sets the moment that is painted, in steps. */
void ff_figure_set_time (FfFigure *figure, double time);
guint ff_figure_horizon (const FfFigure *figure);
/* The first and last step at which anything flows, or the whole horizon if no flow is shown. */
void ff_figure_get_busy_steps (const FfFigure *figure, guint *first, guint *last);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFigure, ff_figure_free)
