/* A value over time: pieces that each hold from their step until the next one's. Immutable, and
 * safe to share between threads. The first piece starts at step 0, the last holds for ever, and
 * neighbours differ. */
#pragma once

#include "model/ff-decimal.h"

typedef struct _FfProfile FfProfile;

typedef struct
{
  guint step;
  FfDecimal value;
} FfPiece;

/* Values are rounded to what an input can be. */
FfProfile *ff_profile_new_constant (FfDecimal value);
/* @pieces start at step 0 and rise strictly. Equal neighbours are merged. */
FfProfile *ff_profile_new (const FfPiece *pieces, guint n_pieces);
FfProfile *ff_profile_ref (const FfProfile *profile);
void ff_profile_unref (FfProfile *profile);

guint ff_profile_n_pieces (const FfProfile *profile);
FfPiece ff_profile_piece (const FfProfile *profile, guint index);
/* The index of the piece that holds at @step. O(log pieces). */
guint ff_profile_find (const FfProfile *profile, guint step);
FfDecimal ff_profile_at (const FfProfile *profile, guint step);
/* Whether the value changes within steps 0 to @horizon. */
gboolean ff_profile_varies (const FfProfile *profile, guint horizon);
gboolean ff_profile_equal (const FfProfile *a, const FfProfile *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfProfile, ff_profile_unref)
