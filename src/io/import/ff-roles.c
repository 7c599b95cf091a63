/* Which column of a sheet has which role, going by the names. */
#include "io/import/ff-sheet.h"

#define LABEL_KEYS "label", "name", "edgelabel"
#define NOTE_KEYS "note", "notes", "description", "comment"

/* Keys, the likeliest first. For the ends see ff_find_ends(), and for the direction
 * ff_find_direction_column(). */
static const char *const *const arc_keys[FF_N_ROLES] = {
  [FF_ROLE_ID] = FF_KEYS ("id", "linkid", "arcid", "edgeid", "gid", "laneid", "segmentid", "fid",
                          "objectid", "osmid"),
  [FF_ROLE_LABEL] = FF_KEYS (LABEL_KEYS, "streetname", "bezeichnung", "nom", "nombre"),
  [FF_ROLE_NOTE] = FF_KEYS (NOTE_KEYS),
  [FF_ROLE_STEP] = FF_KEYS ("step", "timestep", "zeitschritt"),
  [FF_ROLE_SHAPE] = FF_KEYS ("geometry", "wkt", "geom", "thegeom", "wktgeom", "geometrywkt"),
};

static const char *const *const node_keys[FF_N_ROLES] = {
  [FF_ROLE_ID] =
      FF_KEYS ("nodeid", "id", "node", "osmid", "n", "name", "label", "idid", "stopid", "knoten",
               "noeud", "nodo", "site", "location", "place", "station", "city", "ort", "plant",
               "factory", "supplier", "warehouse", "customer", "market", "store"),
  [FF_ROLE_LABEL] = FF_KEYS (LABEL_KEYS, "nodename", "stopname", "bezeichnung", "nom", "nombre"),
  [FF_ROLE_NOTE] = FF_KEYS (NOTE_KEYS),
  [FF_ROLE_X] = FF_KEYS ("x", "xcoord", "lon", "lng", "long", "longitude", "easting", "xcoordinate",
                         "coordx", "posx", "nodex", "stoplon", "längengrad"),
  [FF_ROLE_Y] = FF_KEYS ("y", "ycoord", "lat", "latitude", "northing", "ycoordinate", "coordy",
                         "posy", "nodey", "stoplat", "breitengrad"),
  [FF_ROLE_THROUGH] = FF_KEYS ("through"),
};

gboolean
ff_name_has_node_role (const char *name, FfRole role)
{
  g_autofree char *key = ff_column_key (name);

  return node_keys[role] != NULL && g_strv_contains (node_keys[role], key);
}

static void
find_roles (FfSheet *sheet, const char *const *const keys[FF_N_ROLES])
{
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    if (keys[role] != NULL && sheet->roles[role] == FF_NONE)
      sheet->roles[role] = ff_sheet_find_key (sheet, keys[role]);
}

void
ff_sheet_find_arc_roles (FfSheet *sheet)
{
  g_autofree const char **names = g_new (const char *, ff_sheet_n_columns (sheet) + 1);
  guint ends[2];

  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    names[i] = ff_sheet_column (sheet, i)->name;
  if (sheet->roles[FF_ROLE_FROM] == FF_NONE &&
      ff_find_ends (names, ff_sheet_n_columns (sheet), FALSE, ends))
    {
      sheet->roles[FF_ROLE_FROM] = ends[0];
      sheet->roles[FF_ROLE_TO] = ends[1];
    }
  find_roles (sheet, arc_keys);
}

void
ff_sheet_find_node_roles (FfSheet *sheet)
{
  find_roles (sheet, node_keys);
}
