/* The few lines of text that stand beside a node or an arc. */
#pragma once

#include "render/ff-label.h"
#include "render/network/ff-frame.h"

#define FF_CAPTION_MAX_LINES 8

typedef struct
{
  char *text;
  FfLabelStyle style;
  double height;
  gboolean transient; /* empty at some steps */
} FfCaptionLine;

/* Zero-initialise it for an empty caption. Its box also has room for its text at other steps, so
 * that it does not move during playback. */
typedef struct
{
  guint n_lines;
  FfCaptionLine lines[FF_CAPTION_MAX_LINES];
  double width;
  double height;
} FfCaption;

/* What a caption includes. */
typedef enum
{
  FF_CAPTION_NAME = 1 << 0,
  FF_CAPTION_VALUES = 1 << 1, /* an arc's transit time, capacity and costs */
  FF_CAPTION_FLOW = 1 << 2,   /* what a node has sent, holds and has received */
  FF_CAPTION_MARKS = 1 << 3,
  FF_CAPTION_FLAT = 1 << 4, /* the values in one line, not two */
} FfCaptionParts;

/* @parts are FfCaptionParts. */
void ff_caption_of_node (FfCaption *caption, const FfFrame *frame, guint index, guint parts);
void ff_caption_of_arc (FfCaption *caption, const FfFrame *frame, guint index, guint parts);
/* For a caption above its node: moves a transient line above the name, so that the name stays next
 * to the node. */
void ff_caption_keep_name_low (FfCaption *caption);
/* An amount of flow, rounded for a label. */
char *ff_caption_format_amount (double amount);
/* "step 2", "step 2…4", or the times of day with a clock. */
char *ff_caption_format_steps (const FfClock *clock, double from, double to);

/* Paints in @box, aligned by @align. If it @covers lines, the text gets a plate behind it. */
void ff_caption_paint (const FfCaption *caption, const FfFrame *frame, FfRect box, FfAlign align,
                       gboolean covers);
void ff_caption_clear (FfCaption *caption);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfCaption, ff_caption_clear)
