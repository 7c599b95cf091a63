/* A picture of a network as TikZ nodes, with arcs and labels that follow a node that is moved. It
 * stands in for the layers of ff-frame.h, and takes its places and sizes from the same frame. */
#pragma once

#include "render/network/ff-labels.h"
#include "render/tex/ff-tikz.h"

/* The frame's pen must have begun. */
void ff_tikz_add_network (FfTikz *tikz, const FfFrame *frame, const FfLabels *labels);
