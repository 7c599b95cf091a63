/* Who may travel on a GMNS link. */
#include "io/import/ff-cell.h"
#include "io/import/ff-gmns.h"

/* The names of one use. A network can define others, which count as cars unless asked for. */
static const char *const *const use_names[] = {
  FF_KEYS ("auto", "car", "cars", "drive", "sov"),
  FF_KEYS ("walk", "ped", "pedestrian", "foot"),
  FF_KEYS ("bike", "bicycle", "cycle"),
  FF_KEYS ("bus", "transit"),
  FF_KEYS ("rail", "railway", "tram"),
  FF_KEYS ("aeroway", "none"),
};

/* The index in use_names, or FF_NONE. */
static guint
find_use (const char *name)
{
  for (guint use = 0; use < G_N_ELEMENTS (use_names); use++)
    for (const char *const *known = use_names[use]; *known != NULL; known++)
      if (g_ascii_strcasecmp (*known, name) == 0)
        return use;
  return FF_NONE;
}

gboolean
ff_gmns_admits (const char *uses, const char *mode)
{
  const guint wanted = mode != NULL ? find_use (mode) : 0;
  g_auto (GStrv) names = NULL;

  if (ff_cell_is_missing (uses))
    return TRUE;
  names = g_strsplit_set (uses, ",;| ", -1);
  for (GStrv name = names; *name != NULL; name++)
    {
      const guint use = find_use (*name);
      const gboolean is_wanted = use != FF_NONE || mode == NULL
                                     ? use == wanted || use == FF_NONE
                                     : g_ascii_strcasecmp (*name, mode) == 0;

      if (**name != '\0' && (is_wanted || g_ascii_strcasecmp (*name, "all") == 0))
        return TRUE;
    }
  return FALSE;
}

guint
ff_gmns_find_uses (const FfSheet *links, const char *mode)
{
  const guint column = ff_sheet_find_key (links, FF_KEYS ("alloweduses"));

  for (guint row = 0; column != FF_NONE && row < ff_sheet_n_rows (links); row++)
    if (mode != NULL || ff_gmns_admits (ff_sheet_get (links, row, column), NULL))
      return column;
  return FF_NONE;
}
