/* The search for the best free place for one caption. Each function sets the caption's box and
 * returns TRUE, or finds no place. None of them blocks the place that it finds. */
#pragma once

#include "render/network/ff-caption.h"
#include "render/network/ff-label-space.h"

gboolean ff_caption_place_at_node (FfCaption *caption, const FfFrame *frame,
                                   const FfLabelSpace *space, guint node);
/* Some way from @point, and joined to it by a line. */
gboolean ff_caption_place_with_leader (FfCaption *caption, const FfFrame *frame,
                                       const FfLabelSpace *space, FfVector point);
/* On a corner of the node, if it can. */
gboolean ff_caption_place_badge (FfCaption *caption, const FfFrame *frame,
                                 const FfLabelSpace *space, guint node);
/* Between the distances @from and @to along @track, which is that of the caption's arc, and near
 * their middle. A pill prefers to lie on the arc, and bare text beside it. */
gboolean ff_caption_place_at_arc (FfCaption *caption, const FfFrame *frame,
                                  const FfLabelSpace *space, const FfTrack *track, double from,
                                  double to);
void ff_caption_center_on (FfCaption *caption, FfVector point);
