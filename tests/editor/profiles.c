#include "profiles.h"

#include <string.h>

FfProfile *
profile_of (const char *text)
{
  const FfQuantity quantity = strstr (text, "∞") != NULL ? FF_QUANTITY_CAPACITY : FF_QUANTITY_COST1;
  g_autoptr (GError) error = NULL;
  FfProfile *profile = ff_profile_parse_typed (quantity, NULL, text, &error);

  g_assert_no_error (error);
  return profile;
}

char *
spell_profile (const FfProfile *profile)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ff_profile_n_pieces (profile); i++)
    {
      const FfPiece piece = ff_profile_piece (profile, i);
      g_autofree char *value = ff_decimal_format (piece.value);

      if (ff_profile_n_pieces (profile) > 1)
        g_string_append_printf (text, "%s%u: ", i > 0 ? "; " : "", piece.step);
      g_string_append (text, value);
    }
  return g_string_free (text, FALSE);
}
