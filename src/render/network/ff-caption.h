/* A label of a node or an arc: rows of one or two cells, on a plate. */
#pragma once

#include "render/ff-label.h"
#include "render/network/ff-frame.h"

#define FF_CAPTION_MAX_CELLS 14

typedef enum
{
  FF_PLATE_NONE,  /* text alone, on a veil where it covers lines */
  FF_PLATE_PILL,  /* with a rim */
  FF_PLATE_BADGE, /* filled with a strong colour */
} FfPlate;

typedef struct
{
  char *text;
  double size; /* relative to ordinary text in this picture */
  gboolean bold;
  FfColor color;
  gboolean is_second; /* it shares a row with the cell before it */
  gboolean is_value;  /* of quantity */
  FfQuantity quantity;
  const FfProfile *chart; /* drawn small after the text, or NULL */
  double chart_width;     /* in ems */
  /* Set by ff_caption_add() and ff_caption_arrange(). */
  double text_width;
  FfRect box; /* from the caption's top left corner */
} FfCell;

/* Zero-initialise it for an empty caption. */
typedef struct
{
  FfCell cells[FF_CAPTION_MAX_CELLS];
  guint n_cells;
  FfPlate plate;
  FfColor color; /* of a pill's rim or a badge; a pill has a default */
  FfRect box;    /* ff_caption_arrange() sets the size, and whoever places it the rest */
  guint arc;     /* the one that it belongs to, or FF_NONE */
  guint node;    /* the one that it belongs to otherwise */
  gboolean veiled;
  gboolean has_leader; /* a line to the point below */
  FfVector anchor;
} FfCaption;

/* Takes the text of @cell. @widest, if not NULL, is what the cell can say at another step: there is
 * room for that too, so that the caption does not move during playback. */
void ff_caption_add (FfCaption *caption, const FfFrame *frame, FfCell cell, const char *widest);
/* Call it after the last cell. */
void ff_caption_arrange (FfCaption *caption, const FfFrame *frame);
FfRect ff_caption_cell_box (const FfCaption *caption, guint index);
/* All but the text, with the frame's pen. */
void ff_caption_paint_shapes (const FfCaption *caption, const FfFrame *frame);
void ff_caption_paint_text (const FfCaption *caption, const FfFrame *frame);
void ff_caption_clear (FfCaption *caption);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfCaption, ff_caption_clear)
