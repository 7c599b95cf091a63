#include "io/import/ff-ids.h"

#include <string.h>

/* A longer number may have lost digits on its way through a double. */
#define MAX_EXACT_DIGITS 15

static gboolean
is_digits (const char *text)
{
  return *text != '\0' && text[strspn (text, G_CSET_DIGITS)] == '\0';
}

/* The digits of a whole number that is written with a point or a signed exponent, or else NULL.
 * Without the sign, "1e5" is more likely a code, such as that of a room. */
static char *
plain_digits (const char *id)
{
  const gsize n_digits = strspn (id, G_CSET_DIGITS);
  const char *rest = id + n_digits;
  FfDecimal value;

  if (n_digits == 0 || *rest == '\0')
    return NULL;
  if (rest[0] == '.' && rest[1] == '0' && rest[1 + strspn (rest + 1, "0")] == '\0')
    return g_strndup (id, n_digits);
  if (strchr (rest, '+') != NULL && ff_decimal_parse_exact (id, -1, &value) && value.places == 0 &&
      value.units < ff_int128_power_of_ten (MAX_EXACT_DIGITS))
    return ff_decimal_to_string (value);
  return NULL;
}

gboolean
ff_ids_are_numbers (const FfSheet *arcs)
{
  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    for (FfRole end = FF_ROLE_FROM; end <= FF_ROLE_TO; end++)
      {
        const char *id = ff_sheet_get_role (arcs, row, end);
        g_autofree char *digits = plain_digits (id);

        if (digits == NULL && !is_digits (id))
          return FALSE;
      }
  return TRUE;
}

char *
ff_id_respell (const char *id, gboolean numbers)
{
  g_autofree char *composed = NULL;

  if (g_str_is_ascii (id))
    return numbers || strchr (id, '+') != NULL ? plain_digits (id) : NULL;
  composed = g_utf8_normalize (id, -1, G_NORMALIZE_NFC);
  return composed != NULL && !g_str_equal (composed, id) ? g_steal_pointer (&composed) : NULL;
}

char *
ff_id_fold (const char *id)
{
  g_autofree char *folded = g_utf8_casefold (id, -1);
  GString *words = g_string_new (NULL);
  gboolean after_space = FALSE;

  for (const char *at = folded; *at != '\0'; at = g_utf8_next_char (at))
    {
      const gunichar c = g_utf8_get_char (at);

      if (!g_unichar_isspace (c) && !g_unichar_iszerowidth (c))
        {
          if (after_space && words->len > 0)
            g_string_append_c (words, ' ');
          g_string_append_unichar (words, c);
        }
      after_space = g_unichar_isspace (c);
    }
  return g_string_free (words, FALSE);
}

static char *
spelling_at (const FfSheet *sheet, guint row, FfRole role)
{
  const char *id = ff_sheet_get_role (sheet, row, role);
  char *respelled = ff_id_respell (id, TRUE);

  return respelled != NULL ? respelled : g_strdup (id);
}

gboolean
ff_ids_are_shared (const FfSheet *arcs, const FfSheet *nodes)
{
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  if (arcs->roles[FF_ROLE_FROM] == FF_NONE || arcs->roles[FF_ROLE_TO] == FF_NONE)
    return TRUE;
  for (guint row = 0; row < ff_sheet_n_rows (nodes); row++)
    g_hash_table_add (ids, spelling_at (nodes, row, FF_ROLE_ID));
  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    for (FfRole end = FF_ROLE_FROM; end <= FF_ROLE_TO; end++)
      {
        g_autofree char *id = spelling_at (arcs, row, end);

        if (g_hash_table_contains (ids, id))
          return TRUE;
      }
  return FALSE;
}
