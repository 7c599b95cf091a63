/* A link is anything that flow can use: an arc, or a node's source, sink or waiting room. */
#pragma once

#include "model/ff-profile.h"
#include "model/ff-quantity.h"

/* The first three index FfNode.links. */
typedef enum
{
  FF_LINK_SOURCE,
  FF_LINK_SINK,
  FF_LINK_WAIT,
  FF_LINK_ARC,
} FfLinkKind;

#define FF_N_NODE_LINKS 3

/* Names a link within one network. */
typedef struct
{
  FfLinkKind kind;
  guint index; /* of the arc, or of the node */
} FfLinkRef;

typedef struct
{
  /* By FfQuantity, never NULL. Only an arc's transit is used. */
  FfProfile *profiles[FF_N_PROFILES];
  FfDecimal total; /* of a source or sink */
  char *extra;     /* see FfNetwork.extra */
} FfLink;

/* "source", "sink", "wait" or "arc", as in files and results. */
const char *ff_link_kind_key (FfLinkKind kind);

/* A link with the format's defaults. */
FfLink *ff_link_new (void);
FfLink *ff_link_copy (const FfLink *link);
void ff_link_free (FfLink *link);
/* Adds a reference to @profile. */
void ff_link_set_profile (FfLink *link, FfQuantity quantity, const FfProfile *profile);
void ff_link_set_constant (FfLink *link, FfQuantity quantity, FfDecimal value);
FfDecimal ff_link_at (const FfLink *link, FfQuantity quantity, guint step);
/* Compares the numbers alone. Either link can be NULL. */
gboolean ff_link_same_values (const FfLink *a, const FfLink *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfLink, ff_link_free)
