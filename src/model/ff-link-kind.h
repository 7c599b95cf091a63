/* A link is anything that flow can use: an arc, or a node's source, sink or waiting room. */
#pragma once

#include <glib.h>

/* A node's kinds come first, because they index FfNode.links. */
typedef enum
{
  FF_LINK_SOURCE,
  FF_LINK_SINK,
  FF_LINK_WAIT,
  FF_LINK_ARC,
} FfLinkKind;

#define FF_N_NODE_LINKS 3
#define FF_N_LINK_KINDS 4
G_STATIC_ASSERT (FF_LINK_ARC == FF_N_NODE_LINKS);

/* A set of kinds, with one bit for each. */
typedef enum
{
  FF_ON_ARCS = 1 << FF_LINK_ARC,
  FF_ON_TERMINALS = 1 << FF_LINK_SOURCE | 1 << FF_LINK_SINK,
  FF_ON_NODE_LINKS = FF_ON_TERMINALS | 1 << FF_LINK_WAIT,
  FF_ON_ALL_LINKS = FF_ON_NODE_LINKS | FF_ON_ARCS,
} FfLinkKinds;
