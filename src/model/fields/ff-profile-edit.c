#include "model/fields/ff-profile-edit.h"

guint
ff_profile_piece_end (const FfProfile *profile, guint index)
{
  if (index + 1 >= ff_profile_n_pieces (profile))
    return FF_NONE;
  return ff_profile_piece (profile, index + 1).step - 1;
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
  return ff_profile_with_range (
      profile, step, ff_profile_piece_end (profile, ff_profile_find (profile, step)), value);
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
