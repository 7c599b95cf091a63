#include "model/edit/ff-find.h"

#include <math.h>

typedef enum
{
  MATCH_WHOLE,
  MATCH_START,
  MATCH_PART,
  MATCH_NONE,
} Match;

/* @text without letter case and accents. */
static char *
fold (const char *text)
{
  g_autofree char *lower = g_utf8_casefold (text, -1);
  g_autofree char *decomposed = g_utf8_normalize (lower, -1, G_NORMALIZE_ALL);
  GString *folded = g_string_new (NULL);

  for (const char *p = decomposed; *p != '\0'; p = g_utf8_next_char (p))
    if (!g_unichar_ismark (g_utf8_get_char (p)))
      g_string_append_unichar (folded, g_utf8_get_char (p));
  return g_string_free (folded, FALSE);
}

static Match
match_name (const char *name, const char *wanted)
{
  g_autofree char *folded = name != NULL ? fold (name) : NULL;
  const char *found = folded != NULL ? strstr (folded, wanted) : NULL;

  if (found == NULL)
    return MATCH_NONE;
  if (found != folded)
    return MATCH_PART;
  return g_str_equal (folded, wanted) ? MATCH_WHOLE : MATCH_START;
}

GArray *
ff_find_nodes (const FfNetwork *network, const char *text)
{
  const guint n_nodes = ff_network_n_nodes (network);
  g_autofree char *wanted = g_strstrip (fold (text));
  g_autofree Match *matches = g_new (Match, n_nodes + 1);
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint));

  if (*wanted == '\0')
    return found;
  for (guint i = 0; i < n_nodes; i++)
    {
      const Match by_id = match_name (ff_network_node (network, i)->id, wanted);
      const Match by_label = match_name (ff_network_node (network, i)->label, wanted);

      matches[i] = MIN (by_id, by_label);
    }
  for (Match match = MATCH_WHOLE; match < MATCH_NONE; match++)
    for (guint i = 0; i < n_nodes; i++)
      if (matches[i] == match)
        g_array_append_val (found, i);
  return found;
}

guint
ff_find_node_towards (const FfNetwork *network, guint node, double dx, double dy)
{
  const FfNode *origin = ff_network_node (network, node);
  double least = INFINITY;
  guint best = FF_NONE;

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      const FfNode *other = ff_network_node (network, i);
      const double ahead = (other->x - origin->x) * dx + (other->y - origin->y) * dy;
      const double aside = fabs ((other->x - origin->x) * dy - (other->y - origin->y) * dx);

      /* A node straight ahead wins over a somewhat nearer one to the side. */
      if (other->has_position && ahead > 0 && ahead + 2 * aside < least)
        {
          least = ahead + 2 * aside;
          best = i;
        }
    }
  return best;
}
