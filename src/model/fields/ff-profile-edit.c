#include "model/fields/ff-profile-edit.h"

guint
ff_profile_piece_end (const FfProfile *profile, guint index)
{
  if (index + 1 >= ff_profile_n_pieces (profile))
    return FF_NONE;
  return ff_profile_piece (profile, index + 1).step - 1;
}

FfStepRange
ff_profile_stretch (const FfProfile *profile, guint step)
{
  return (FfStepRange){ step, ff_profile_piece_end (profile, ff_profile_find (profile, step)) };
}

FfProfile *
ff_profile_with_edit (const FfProfile *profile, const FfProfileEdit *edit)
{
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  guint last = 0;

  /* From step to last, nothing that decides the value changes. */
  for (guint step = 0; last < FF_MAX_STEP; step = last + 1)
    {
      const gboolean is_touched = step >= edit->touched.first && step <= edit->touched.last;
      FfPiece piece = { step, ff_profile_at (edit->after, step) };

      if (!is_touched && ff_decimal_equal (piece.value, ff_profile_at (edit->before, step)))
        piece.value = ff_profile_at (profile, step);
      g_array_append_val (pieces, piece);
      last = ff_profile_stretch (profile, step).last;
      last = MIN (last, ff_profile_stretch (edit->before, step).last);
      last = MIN (last, ff_profile_stretch (edit->after, step).last);
      if (is_touched)
        last = MIN (last, edit->touched.last);
      else if (step < edit->touched.first)
        last = MIN (last, edit->touched.first - 1);
    }
  return ff_profile_new (&g_array_index (pieces, FfPiece, 0), pieces->len);
}

FfProfile *
ff_profile_with_range (const FfProfile *profile, guint first, guint last, FfDecimal value)
{
  const guint n_old = ff_profile_n_pieces (profile);
  g_autofree FfPiece *pieces = g_new (FfPiece, n_old + 2);
  guint count = 0;

  g_return_val_if_fail (first <= last, NULL);

  for (guint i = 0; i < n_old && ff_profile_piece (profile, i).step < first; i++)
    pieces[count++] = ff_profile_piece (profile, i);
  pieces[count++] = (FfPiece){ first, value };
  if (last < FF_MAX_STEP)
    {
      pieces[count++] = (FfPiece){ last + 1, ff_profile_at (profile, last + 1) };
      for (guint i = ff_profile_find (profile, last + 1) + 1; i < n_old; i++)
        pieces[count++] = ff_profile_piece (profile, i);
    }
  return ff_profile_new (pieces, count);
}

FfProfile *
ff_profile_with_change (const FfProfile *profile, guint step, FfDecimal value)
{
  return ff_profile_with_range (profile, step, ff_profile_stretch (profile, step).last, value);
}

FfProfile *
ff_profile_without_piece (const FfProfile *profile, guint index)
{
  if (ff_profile_n_pieces (profile) == 1)
    return ff_profile_ref (profile);
  return ff_profile_with_change (profile, ff_profile_piece (profile, index).step,
                                 ff_profile_piece (profile, index > 0 ? index - 1 : 1).value);
}

FfProfile *
ff_profile_with_piece_moved (const FfProfile *profile, guint index, guint step)
{
  const guint n_old = ff_profile_n_pieces (profile);
  g_autofree FfPiece *pieces = g_new (FfPiece, n_old);
  guint count = 0;

  g_return_val_if_fail (index > 0 && index < n_old, NULL);

  /* Removing the piece first would merge its neighbours if they are equal. */
  for (guint i = 0; i < n_old; i++)
    if (i != index && ff_profile_piece (profile, i).step < step)
      pieces[count++] = ff_profile_piece (profile, i);
  pieces[count++] = (FfPiece){ step, ff_profile_piece (profile, index).value };
  for (guint i = 0; i < n_old; i++)
    if (i != index && ff_profile_piece (profile, i).step > step)
      pieces[count++] = ff_profile_piece (profile, i);
  return ff_profile_new (pieces, count);
}
