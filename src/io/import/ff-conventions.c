#include "io/import/ff-conventions.h"

#include "io/import/ff-gmns.h"
#include "io/import/ff-osmnx.h"

#include <string.h>

/* For an id that is a whole number, such as "7" or "7.0", the number of digits before the point.
 * Otherwise 0. */
static gsize
whole_digits (const char *id)
{
  const gsize digits = strspn (id, G_CSET_DIGITS);
  const char *rest = id + digits;

  if (*rest == '.' && rest[1] == '0')
    rest += 1 + strspn (rest + 1, "0");
  return *rest == '\0' && rest - id < 25 ? digits : 0;
}

static gboolean
has_whole_ids (const FfSheet *sheet, FfRole role)
{
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    if (whole_digits (ff_sheet_get_role (sheet, row, role)) == 0)
      return FALSE;
  return TRUE;
}

static void
cut_ids (FfSheet *sheet, FfRole role)
{
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      const char *id = ff_sheet_get_role (sheet, row, role);
      const gsize digits = whole_digits (id);

      if (digits > 0 && id[digits] != '\0')
        {
          g_autofree char *whole = g_strndup (id, digits);

          ff_sheet_set (sheet, row, sheet->roles[role], whole);
        }
    }
}

/* pandas can write a whole number as 7.0, which must still name node 7. */
static void
unify_ids (FfImportSource *source)
{
  if (source->format == FF_IMPORT_GRAPHML || !has_whole_ids (source->arcs, FF_ROLE_FROM) ||
      !has_whole_ids (source->arcs, FF_ROLE_TO))
    return;
  cut_ids (source->arcs, FF_ROLE_FROM);
  cut_ids (source->arcs, FF_ROLE_TO);
  if (source->nodes != NULL)
    cut_ids (source->nodes, FF_ROLE_ID);
}

gboolean
ff_conventions_apply (FfImportSource *source, const FfSheet *config, GFile *place,
                      const FfReadOptions *options, GCancellable *cancellable, GError **error)
{
  unify_ids (source);
  if (source->format == FF_IMPORT_GMNS)
    return ff_gmns_derive (source, config, options->length_unit, error);
  return source->format != FF_IMPORT_GRAPHML || ff_osmnx_derive (source, error);
}
