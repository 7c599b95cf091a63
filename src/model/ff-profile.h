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

int ff_piece_compare_steps (const void *a, const void *b);

/* How a profile stores a piece. An input has at most 15 digits, so this takes a third of the
 * memory of an FfPiece. */
typedef struct
{
  gint64 mantissa;
  guint32 step;
  guint8 places;
  guint8 zeros; /* after the mantissa */
  guint8 unlimited;
} FfPackedPiece;

/* Private. It is here so that reading a piece is inline. */
struct _FfProfile
{
  guint n_pieces;
  FfPackedPiece pieces[];
};

/* Values are rounded to what an input can be. */
FfProfile *ff_profile_new_constant (FfDecimal value);
/* @pieces start at step 0 and rise strictly. Equal neighbours are merged. */
FfProfile *ff_profile_new (const FfPiece *pieces, guint n_pieces);
FfProfile *ff_profile_ref (const FfProfile *profile);
void ff_profile_unref (FfProfile *profile);

guint ff_profile_n_pieces (const FfProfile *profile);
/* The index of the piece that holds at @step. O(log pieces). */
guint ff_profile_find (const FfProfile *profile, guint step);
FfDecimal ff_profile_at (const FfProfile *profile, guint step);
/* Whether the value changes within steps 0 to @horizon. */
gboolean ff_profile_varies (const FfProfile *profile, guint horizon);
gboolean ff_profile_equal (const FfProfile *a, const FfProfile *b);

static inline FfPiece
ff_profile_piece (const FfProfile *profile, guint index)
{
  const FfPackedPiece *packed = &profile->pieces[index];
  const FfInt128 units = packed->zeros == 0
                             ? packed->mantissa
                             : packed->mantissa * ff_int128_power_of_ten (packed->zeros);

  return (FfPiece){ packed->step, { units, packed->places, packed->unlimited } };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfProfile, ff_profile_unref)
