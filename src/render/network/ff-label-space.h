/* Which parts of a picture are still free for labels. */
#pragma once

#include "render/ff-track.h"

typedef struct _FfLabelSpace FfLabelSpace;

/* The space is a grid of cells aligned to @anchor. Pass a point that moves with the drawing, so
 * that labels keep their places while it is panned. */
FfLabelSpace *ff_label_space_new (double width, double height, FfVector anchor);
void ff_label_space_free (FfLabelSpace *space);

/* No label may cover these. */
void ff_label_space_block (FfLabelSpace *space, FfRect rect);
void ff_label_space_block_circle (FfLabelSpace *space, FfCircle circle);
/* A label may cover this line, but that adds to ff_label_space_cost(). */
void ff_label_space_add_line (FfLabelSpace *space, const FfTrack *track, double width);

/* About the length of the lines that @rect covers; negative if it is blocked or not wholly inside
 * the picture. */
double ff_label_space_cost (const FfLabelSpace *space, FfRect rect);

/* About the length of the lines in @rect, even if it is blocked or leaves the picture. */
double ff_label_space_crowding (const FfLabelSpace *space, FfRect rect);
/* About the length of the way from @from to @to that lies on lines. */
double ff_label_space_count_lines (const FfLabelSpace *space, FfVector from, FfVector to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfLabelSpace, ff_label_space_free)
