/* The symbols of a network picture. The picture and its legend both draw them here. No two differ
 * by colour alone. */
#pragma once

#include "render/ff-pen.h"

/* Smaller nodes do not show whether they are zones or allow waiting. */
#define FF_MIN_DETAILED_RADIUS 6.0

typedef struct
{
  FfPen *pen;
  const FfPalette *palette;
  double size; /* 1 normally; see FfProjection */
} FfSymbols;

typedef struct
{
  gboolean source;
  gboolean sink;
  gboolean waits;
  gboolean zone;
  gboolean selected;
  gboolean idle; /* flow passes it by */
  double source_angle;
  double sink_angle;
  double level; /* of waiting flow, from 0 to 1 */
  gboolean full;
} FfNodeLook;

typedef enum
{
  FF_STRIPE_ROUTE,   /* solid */
  FF_STRIPE_REVERSE, /* dashed; the caller turns the track round */
  FF_STRIPE_GAIN,    /* solid */
  FF_STRIPE_LOSS,    /* dashed */
} FfStripe;

/* A line with an arrowhead; dashed if @closed. @weight is 1 for an ordinary arc. */
void ff_symbol_arc (const FfSymbols *symbols, const FfTrack *track, gboolean closed, double weight,
                    FfColor color);
/* Flow on the move, along all of @track. It is hatched if @full, and @pointed at its head. */
void ff_symbol_band (const FfSymbols *symbols, const FfTrack *track, double width, gboolean full,
                     gboolean pointed);
/* All the flow of an arc, as a broad arrow. */
void ff_symbol_total (const FfSymbols *symbols, const FfTrack *track, double width, gboolean full);
void ff_symbol_stripe (const FfSymbols *symbols, const FfTrack *track, double width,
                       FfStripe stripe);
/* Two bars across a track. */
void ff_symbol_cut (const FfSymbols *symbols, const FfTrack *track);
void ff_symbol_node (const FfSymbols *symbols, FfCircle circle, const FfNodeLook *look);
/* Where the triangle of a source or the square of a sink is. */
FfCircle ff_symbol_badge_place (FfCircle node, double angle);
