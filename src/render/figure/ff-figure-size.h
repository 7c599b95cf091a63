/* Sizes of figures on paper, and the usual ones by name. */
#pragma once

#include <glib.h>

#define FF_FIGURE_MIN_MILLIMETRES 30
#define FF_FIGURE_MAX_MILLIMETRES 1200
#define FF_FIGURE_MIN_POINTS 5
#define FF_FIGURE_MAX_POINTS 48

/* Zero-initialised, the figure takes the size that suits it. */
typedef struct
{
  double width;       /* in millimetres, like the height */
  double height;      /* 0 for what suits the width */
  gboolean trim;      /* the height is only a limit */
  double text_points; /* of ordinary text; 0 to go by FfFigureSpec.text_scale */
} FfFigureSize;

typedef enum
{
  FF_PRESET_COLUMN,
  FF_PRESET_DOUBLE_COLUMN,
  FF_PRESET_SLIDE,
} FfFigurePreset;

#define FF_N_PRESETS 3

FfFigureSize ff_figure_preset_size (FfFigurePreset preset);
/* Reads "column", "double-column" or "slide", or millimetres: "120", "120x80" or "120x80mm". */
gboolean ff_figure_size_parse (const char *text, FfFigureSize *size);
