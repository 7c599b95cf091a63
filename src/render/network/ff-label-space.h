/* Which parts of a picture are still free for labels. */
#pragma once

#include "render/ff-track.h"

#define FF_NO_OWNER G_MAXUINT

typedef struct _FfLabelSpace FfLabelSpace;

/* The space is a grid of cells aligned to @anchor. Pass a point that moves with the drawing, so
 * that labels keep their places while it is panned. */
FfLabelSpace *ff_label_space_new (double width, double height, FfVector anchor);
void ff_label_space_free (FfLabelSpace *space);

/* No label may cover these. */
void ff_label_space_block (FfLabelSpace *space, FfRect rect);
void ff_label_space_block_outline (FfLabelSpace *space, FfOutline outline);
/* A label may cover this line, but that adds to ff_label_space_cost(). @owner is any number that
 * tells it from the other lines. */
void ff_label_space_add_line (FfLabelSpace *space, const FfTrack *track, double width, guint owner);

/* About the length of the lines that @rect covers, other than that of @owner, which can be
 * FF_NO_OWNER. Negative if @rect is blocked or not wholly inside the picture. */
double ff_label_space_cost (const FfLabelSpace *space, FfRect rect, guint owner);
/* The same length, even if @rect is blocked or leaves the picture. */
double ff_label_space_crowding (const FfLabelSpace *space, FfRect rect, guint owner);
/* TRUE only if no line other than that of @owner enters @circle. */
gboolean ff_label_space_is_alone (const FfLabelSpace *space, FfCircle circle, guint owner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfLabelSpace, ff_label_space_free)
