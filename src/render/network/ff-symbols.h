/* The symbols of a network picture. The picture and its legend both draw them here. No two differ
 * by colour alone. */
#pragma once

#include "model/ff-link-kind.h"
#include "render/ff-pen.h"

/* Smaller nodes do not show whether they are zones or allow waiting. */
#define FF_MIN_DETAILED_RADIUS 6.0

typedef struct
{
  FfPen *pen;
  const FfPalette *palette;
  double size; /* 1 normally; see FfProjection */
} FfSymbols;

typedef enum
{
  FF_STRIPE_ROUTE,   /* solid */
  FF_STRIPE_REVERSE, /* dashed; the caller turns the track round */
  FF_STRIPE_GAIN,    /* solid */
  FF_STRIPE_LOSS,    /* dashed */
} FfStripe;

/* The width of an ordinary line. */
double ff_symbol_line_width (const FfSymbols *symbols);
/* The length of the arrowhead on a line, pipe or band that is @width wide. */
double ff_symbol_head_length (const FfSymbols *symbols, double width);
FfColor ff_symbol_flow_color (const FfSymbols *symbols, gboolean full);

/* A line with an arrowhead; dashed if @closed. @weight is 1 for an ordinary arc. */
void ff_symbol_arc (const FfSymbols *symbols, const FfTrack *track, gboolean closed, double weight,
                    FfColor color);
/* The two parts of an arrow that is @width wide. */
void ff_symbol_head (const FfSymbols *symbols, const FfTrack *track, double width, FfColor color);
void ff_symbol_shaft (const FfSymbols *symbols, const FfTrack *track, double width, FfColor color);
/* An arrowhead on a street, whose ends are lost in its junctions. */
void ff_symbol_one_way (const FfSymbols *symbols, const FfTrack *track, double width,
                        FfColor color);
void ff_symbol_stripe (const FfSymbols *symbols, const FfTrack *track, double width,
                       FfStripe stripe);
/* The look of a street whose value lies at @share of a scale. */
FfColor ff_symbol_scale_color (const FfSymbols *symbols, double share);
double ff_symbol_scale_width (const FfSymbols *symbols, double share);

/* Two bars across a track that is @width wide, at @share of its length. */
void ff_symbol_cut (const FfSymbols *symbols, const FfTrack *track, double share, double width);
void ff_symbol_no_entry (const FfSymbols *symbols, FfVector center);
/* A clock face, for a node where flow can wait. */
void ff_symbol_clock (const FfSymbols *symbols, FfCircle face);
/* A filled shape with a rim, which is broken for a @zone. */
void ff_symbol_body (const FfSymbols *symbols, FfOutline outline, FfColor fill, FfColor rim,
                     double rim_width, gboolean zone);
/* A source as a triangle or a sink as a square, where there is no room for words. */
void ff_symbol_terminal (const FfSymbols *symbols, FfCircle place, FfLinkKind kind);
