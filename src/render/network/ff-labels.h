/* Finds places for the captions of a picture. The most important get theirs first. The label of an
 * arc lies on that arc, or beside it where no other arc is as near. It is at the end of a leader
 * line only for a mark on a map from afar, or as the last resort of a figure that cannot grow. */
#pragma once

#include "render/network/ff-caption.h"

typedef struct
{
  GArray *captions;      /* of FfCaption; no two overlap, unless put so on the screen */
  gboolean lacks_values; /* some of the hidden labels hold the values of arcs */
  guint n_hidden;        /* the labels that were asked for and have no room */
} FfLabels;

FfLabels ff_labels_place (const FfFrame *frame);
void ff_labels_clear (FfLabels *labels);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfLabels, ff_labels_clear)
