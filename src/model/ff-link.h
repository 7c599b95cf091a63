/* The values of one link: an arc, or a node's source, sink or waiting room. */
#pragma once

#include "model/ff-profile.h"
#include "model/ff-quantity.h"

/* Names a link within one network. */
typedef struct
{
  FfLinkKind kind;
  guint index; /* of the arc, or of the node */
} FfLinkRef;

typedef struct
{
  /* By FfQuantity, and never NULL. A quantity that is one number is kept as a constant profile.
   * One that this kind of link does not have stays at its default. */
  FfProfile *profiles[FF_N_LINK_QUANTITIES];
  char *extra; /* see FfNetwork.extra */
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
/* A quantity that is no profile, such as FF_QUANTITY_TOTAL. */
FfDecimal ff_link_number (const FfLink *link, FfQuantity quantity);
/* Whether @quantity has its default value at every step. */
gboolean ff_link_is_default (const FfLink *link, FfQuantity quantity);
/* The first step after @step at which a value of @link changes, or G_MAXUINT. */
guint ff_link_next_change (const FfLink *link, FfLinkKind kind, guint step);
/* Compares the numbers alone. Either link can be NULL. */
gboolean ff_link_same_values (const FfLink *a, const FfLink *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfLink, ff_link_free)
