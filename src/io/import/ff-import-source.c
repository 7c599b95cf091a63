#include "io/import/ff-import-source.h"

#include <glib/gi18n.h>

FfImportSource *
ff_import_source_new (void)
{
  FfImportSource *source = g_atomic_rc_box_new0 (FfImportSource);

  source->tables = g_ptr_array_new_with_free_func ((GDestroyNotify) ff_sheet_free);
  source->notices = g_ptr_array_new_with_free_func (g_free);
  return source;
}

static void
source_clear (gpointer data)
{
  FfImportSource *source = data;

  g_free (source->title);
  g_clear_pointer (&source->arcs, ff_sheet_free);
  g_clear_pointer (&source->nodes, ff_sheet_free);
  g_ptr_array_unref (source->tables);
  g_clear_pointer (&source->periods, ff_sheet_free);
  g_free (source->crs);
  g_strfreev (source->sheet_names);
  g_free (source->sheet);
  g_ptr_array_unref (source->notices);
}

FfImportSource *
ff_import_source_ref (const FfImportSource *source)
{
  return g_atomic_rc_box_acquire ((FfImportSource *) source);
}

void
ff_import_source_unref (FfImportSource *source)
{
  g_atomic_rc_box_release_full (source, source_clear);
}

const char *
ff_import_format_name (FfImportFormat format)
{
  static const char *const names[] = {
    [FF_IMPORT_CSV] = "CSV",         [FF_IMPORT_TNTP] = "TNTP",
    [FF_IMPORT_GMNS] = "GMNS",       [FF_IMPORT_GRAPHML] = "GraphML",
    [FF_IMPORT_DIMACS] = "DIMACS",   [FF_IMPORT_WORKBOOK] = N_("workbook"),
    [FF_IMPORT_GEOJSON] = "GeoJSON", [FF_IMPORT_NODE_LINK] = "node-link JSON",
  };

  return _(names[format]);
}
