#include "model/formula/ff-formula-private.h"

#include <string.h>

/* Names are compared for likeness by this many bytes at most. */
#define MAX_COMPARED 64

typedef enum
{
  MATCH_EXACT,
  MATCH_LETTERS,      /* the same letters and digits, in either case */
  MATCH_WITHOUT_UNIT, /* likewise, up to the column's first bracket */
  N_MATCHES,
} Match;

static char *
simplify (const char *name, Match match)
{
  GString *letters;

  if (match == MATCH_EXACT)
    return g_strdup (name);
  letters = g_string_new (NULL);
  for (; *name != '\0'; name = g_utf8_next_char (name))
    {
      const gunichar letter = g_utf8_get_char (name);

      if (match == MATCH_WITHOUT_UNIT && (letter == '(' || letter == '['))
        break;
      if (g_unichar_isalnum (letter))
        g_string_append_unichar (letters, g_unichar_tolower (letter));
    }
  return g_string_free (letters, FALSE);
}

gboolean
ff_formula_find_column (const char *const *columns, const char *name, guint *column)
{
  for (Match match = 0; match < N_MATCHES; match++)
    {
      /* A unit that was typed has to be the column's own. */
      g_autofree char *wanted = simplify (name, MIN (match, MATCH_LETTERS));
      guint n_found = 0;

      for (guint i = 0; *wanted != '\0' && columns[i] != NULL; i++)
        {
          g_autofree char *candidate = simplify (columns[i], match);

          if (strcmp (candidate, wanted) == 0 && n_found++ == 0)
            *column = i;
        }
      if (n_found > 0)
        return n_found == 1 || match == MATCH_EXACT;
    }
  return FALSE;
}

/* How many bytes have to be added, dropped, replaced or swapped with their neighbour. */
static guint
count_edits (const char *a, const char *b)
{
  const guint n = (guint) MIN (strlen (a), MAX_COMPARED);
  const guint m = (guint) MIN (strlen (b), MAX_COMPARED);
  guint edits[MAX_COMPARED + 1][MAX_COMPARED + 1] = { { 0 } };

  for (guint i = 0; i <= n; i++)
    for (guint j = 0; j <= m; j++)
      {
        guint least = i + j;

        if (i > 0 && j > 0)
          least = MIN (MIN (edits[i - 1][j], edits[i][j - 1]) + 1,
                       edits[i - 1][j - 1] + (a[i - 1] != b[j - 1] ? 1 : 0));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
          least = MIN (least, edits[i - 2][j - 2] + 1);
        edits[i][j] = least;
      }
  return edits[n][m];
}

const char *
ff_formula_nearest_column (const char *const *columns, const char *name)
{
  g_autofree char *wanted = simplify (name, MATCH_WITHOUT_UNIT);
  const gsize length = strlen (wanted);
  const char *nearest = NULL;
  guint least = G_MAXUINT;

  for (guint i = 0; columns[i] != NULL; i++)
    {
      g_autofree char *candidate = simplify (columns[i], MATCH_WITHOUT_UNIT);
      const guint edits = count_edits (wanted, candidate);
      const gboolean is_part = length >= 3 && strstr (candidate, wanted) != NULL;

      if (edits < least && (edits <= (length + 1) / 3 || is_part))
        {
          least = edits;
          nearest = columns[i];
        }
    }
  return nearest;
}
