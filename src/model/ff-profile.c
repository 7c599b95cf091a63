#include "model/ff-profile.h"

#define MANTISSA_LIMIT G_GINT64_CONSTANT (1000000000000000)

static gboolean
fits_mantissa (FfDecimal value)
{
  return value.units < MANTISSA_LIMIT && value.units > -MANTISSA_LIMIT;
}

static FfPackedPiece
pack (FfPiece piece)
{
  FfDecimal value = piece.value;
  guint8 zeros = 0;

  if (!fits_mantissa (value) || value.places > FF_DECIMAL_INPUT_PLACES)
    value = ff_decimal_round_to_input (value);
  for (; !fits_mantissa (value); zeros++)
    value.units /= 10;
  return (FfPackedPiece){ (gint64) value.units, piece.step, (guint8) value.places, zeros,
                          value.unlimited ? 1 : 0 };
}

static gboolean
same_value (const FfPackedPiece *a, const FfPackedPiece *b)
{
  return a->mantissa == b->mantissa && a->places == b->places && a->zeros == b->zeros &&
         a->unlimited == b->unlimited;
}

int
ff_piece_compare_steps (const void *a, const void *b)
{
  const guint step_a = ((const FfPiece *) a)->step;
  const guint step_b = ((const FfPiece *) b)->step;

  return (step_a > step_b) - (step_a < step_b);
}

FfProfile *
ff_profile_new_constant (FfDecimal value)
{
  const FfPiece piece = { 0, value };

  return ff_profile_new (&piece, 1);
}

FfProfile *
ff_profile_new (const FfPiece *pieces, guint n_pieces)
{
  FfProfile *profile;

  g_assert (n_pieces > 0 && pieces[0].step == 0);

  profile = g_atomic_rc_box_alloc (sizeof (FfProfile) + n_pieces * sizeof (FfPackedPiece));
  profile->n_pieces = 0;
  for (guint i = 0; i < n_pieces; i++)
    {
      const FfPackedPiece packed = pack (pieces[i]);

      g_assert (i == 0 || pieces[i].step > pieces[i - 1].step);
      if (i == 0 || !same_value (&packed, &profile->pieces[profile->n_pieces - 1]))
        profile->pieces[profile->n_pieces++] = packed;
    }
  return profile;
}

FfProfile *
ff_profile_ref (const FfProfile *profile)
{
  return g_atomic_rc_box_acquire ((FfProfile *) profile);
}

void
ff_profile_unref (FfProfile *profile)
{
  g_atomic_rc_box_release (profile);
}

guint
ff_profile_n_pieces (const FfProfile *profile)
{
  return profile->n_pieces;
}

guint
ff_profile_find (const FfProfile *profile, guint step)
{
  guint low = 0;
  guint high = profile->n_pieces;

  if (profile->pieces[high - 1].step <= step)
    return high - 1;
  while (high - low > 1)
    {
      const guint middle = low + (high - low) / 2;

      if (profile->pieces[middle].step <= step)
        low = middle;
      else
        high = middle;
    }
  return low;
}

FfDecimal
ff_profile_at (const FfProfile *profile, guint step)
{
  return ff_profile_piece (profile, ff_profile_find (profile, step)).value;
}

gboolean
ff_profile_varies (const FfProfile *profile, guint horizon)
{
  return profile->n_pieces > 1 && profile->pieces[1].step <= horizon;
}

gboolean
ff_profile_equal (const FfProfile *a, const FfProfile *b)
{
  if (a == b)
    return TRUE;
  if (a->n_pieces != b->n_pieces)
    return FALSE;
  for (guint i = 0; i < a->n_pieces; i++)
    if (a->pieces[i].step != b->pieces[i].step || !same_value (&a->pieces[i], &b->pieces[i]))
      return FALSE;
  return TRUE;
}
