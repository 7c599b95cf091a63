/* The colours of everything that is painted. Hues come from Okabe and Ito's set, which the
 * colour-blind can tell apart, and colours that are contrasted with each other also differ in
 * lightness. Even so, colour never carries a meaning alone: add a shape, a dash or a word. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef struct
{
  double red;
  double green;
  double blue;
  double alpha;
} FfColor;

typedef enum
{
  FF_THEME_LIGHT,
  FF_THEME_DARK,
  FF_THEME_HIGH_CONTRAST,
  FF_THEME_HIGH_CONTRAST_DARK,
  FF_THEME_PRINT,
} FfTheme;

#define FF_N_THEMES 5

/* Every colour is opaque. */
typedef struct
{
  FfColor background; /* also the text on a shape that is filled with a strong colour */
  FfColor text;
  FfColor muted; /* secondary text */
  FfColor line;  /* axes, arcs and the outlines of nodes */
  FfColor faint; /* what is there but unused, such as an arc without flow */
  FfColor grid;
  FfColor pipe;      /* capacity that is not used */
  FfColor node;      /* the fill of a node */
  FfColor selection; /* what is selected, hovered or focused */
  FfColor flow;      /* also the frontier */
  FfColor shade;     /* a pale area of the flow's hue, under text: waiting, the dominated region */
  FfColor full;      /* a link at its capacity */
  FfColor source;
  FfColor sink;
  FfColor arrived; /* a pale area of the sink's hue, under text */
  FfColor mark;    /* a route, a path or a chosen point */
  FfColor gain;
  FfColor loss;    /* also a reverse hop */
  FfColor warning; /* a bottleneck, or a closed link */
  FfColor ramp[3]; /* low, middling and high values; each stands out more from the background */
  double weight;   /* a factor for the width of thin lines */
} FfPalette;

const FfPalette *ff_palette_get (FfTheme theme);

void ff_color_set (cairo_t *cr, FfColor color);
/* @color with its alpha multiplied by @alpha. */
FfColor ff_color_fade (FfColor color, double alpha);
/* @a at @share 0, and @b at 1. */
FfColor ff_color_mix (FfColor a, FfColor b, double share);
