/* What the captions of nodes and arcs say. Each of these fills in an empty caption, and can leave
 * it empty. */
#pragma once

#include "render/network/ff-caption.h"

/* What a caption includes. */
typedef enum
{
  FF_CAPTION_NAME = 1 << 0,
  FF_CAPTION_VALUES = 1 << 1, /* of an arc: what Show asks for */
  FF_CAPTION_FLOW = 1 << 2,   /* an arc's total, or a terminal's progress */
  FF_CAPTION_MARKS = 1 << 3,  /* and missed minimums */
  FF_CAPTION_TIGHT = 1 << 4,  /* one value without its unit, and with a smaller chart */
} FfCaptionParts;

/* @parts are FfCaptionParts. */
void ff_caption_of_node (FfCaption *caption, const FfFrame *frame, guint index, guint parts);
void ff_caption_of_arc (FfCaption *caption, const FfFrame *frame, guint index, guint parts);
void ff_caption_of_amount (FfCaption *caption, const FfFrame *frame, double amount, gboolean full);
void ff_caption_of_waiting (FfCaption *caption, const FfFrame *frame, guint node);
/* The label of FF_SHOW_ALL with the name of each value in its place, for the legend. */
void ff_caption_of_sample (FfCaption *caption, const FfFrame *frame);

/* "Capacity (t per step)", or just "Cost 1". */
char *ff_caption_format_heading (const FfNetwork *network, FfQuantity quantity);
/* A value, rounded. A transit time with a clock has its unit. */
char *ff_caption_format_value (const FfNetwork *network, FfQuantity quantity, double value);
/* "step 2", or the time with a clock. */
char *ff_caption_format_moment (const FfNetwork *network, double step);
