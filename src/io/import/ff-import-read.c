#include "io/import/ff-import-read.h"

#include "io/ff-read.h"
#include "io/import/ff-companions.h"
#include "io/import/ff-conventions.h"
#include "io/import/ff-csv-reader.h"
#include "io/import/ff-gmns.h"
#include "io/import/ff-graphml-reader.h"
#include "io/import/ff-ids.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-tntp-reader.h"
#include "io/import/ff-xml-guard.h"
#include "io/import/readers/ff-dimacs-reader.h"
#include "io/import/readers/ff-json-network.h"
#include "io/import/readers/ff-lines.h"
#include "io/import/readers/ff-workbook-reader.h"

#include <glib/gi18n.h>
#include <string.h>

#define XLS_SIGNATURE "\320\317\21\340"
#define GZIP_SIGNATURE "\37\213"

/* What the steps that read one set of files share. */
typedef struct
{
  FfImportSource *source;
  const FfReadOptions *options;
  GCancellable *cancellable;
} Loader;

static gboolean
has_signature (GBytes *bytes, const char *signature)
{
  return g_bytes_get_size (bytes) >= strlen (signature) &&
         memcmp (g_bytes_get_data (bytes, NULL), signature, strlen (signature)) == 0;
}

/* The input as NUL-terminated UTF-8, or NULL with @error set. */
static char *
decode (const Loader *loader, FfImportInput input, GError **error)
{
  g_autofree char *declared = ff_xml_declared_encoding (input.bytes);
  FfEncoding encoding;
  char *text;

  if (has_signature (input.bytes, XLS_SIGNATURE) || has_signature (input.bytes, GZIP_SIGNATURE))
    {
      ff_import_fail (error, input.name, 0, "%s",
                      has_signature (input.bytes, XLS_SIGNATURE)
                          ? _("this workbook is an old .xls file or has a password; save it as "
                              ".xlsx, .ods or CSV without one")
                          : _("this is an archive; unpack it"));
      return NULL;
    }
  text = ff_text_decode_string (input.bytes, declared, &encoding, error);
  if (text == NULL)
    ff_import_locate_error (input.name, 0, error);
  else if (encoding == FF_ENCODING_WINDOWS_1252)
    ff_import_notice (loader->source->notices, "%s: %s.", input.name, ff_text_guess_notice ());
  return text;
}

static gboolean
has_extension (const char *name, const char *extension)
{
  const char *dot = strrchr (name, '.');

  return dot != NULL && g_ascii_strcasecmp (dot, extension) == 0;
}

static FfSheet *
read_csv (const Loader *loader, const char *name, const char *text, FfCsvKind kind, GError **error)
{
  FfSheet *sheet = ff_csv_read (name, text, kind, FF_ROW_LINE, loader->source->notices,
                                loader->cancellable, error);

  if (sheet != NULL && loader->options->decimal_mark != 0)
    sheet->decimal_mark = loader->options->decimal_mark;
  return sheet;
}

static gboolean
read_arcs (const Loader *loader, FfImportInput input, GError **error)
{
  FfImportSource *source = loader->source;
  g_autofree char *text = NULL;
  const char *start;

  if (ff_workbook_recognises (input.bytes))
    return ff_workbook_read (source, input, loader->options, loader->cancellable, error);
  if (loader->options->sheet != NULL)
    ff_import_notice (source->notices, _("%s is no workbook, so it has no sheet to choose."),
                      input.name);
  text = decode (loader, input, error);
  if (text == NULL)
    return FALSE;
  start = text + strspn (text, " \t\r\n");
  if (ff_tntp_recognises (text) || (*start != '\0' && has_extension (input.name, ".tntp")))
    {
      source->format = FF_IMPORT_TNTP;
      return ff_tntp_read_arcs (source, input.name, text, loader->cancellable, error);
    }
  if (*start == '<' && !ff_csv_has_header (text, FF_CSV_ARCS))
    {
      source->format = FF_IMPORT_GRAPHML;
      return ff_graphml_read (source, input.name, text, loader->cancellable, error);
    }
  if (ff_json_network_recognises (text))
    return ff_json_network_read (source, input.name, text, loader->cancellable, error);
  if (ff_dimacs_recognises (text))
    return ff_dimacs_read (source, input.name, text, loader->cancellable, error);
  source->arcs = read_csv (loader, input.name, text, FF_CSV_ARCS, error);
  if (source->arcs == NULL)
    return FALSE;
  source->format = ff_gmns_recognises (source->arcs) ? FF_IMPORT_GMNS : FF_IMPORT_CSV;
  return TRUE;
}

static gboolean
read_nodes (const Loader *loader, FfImportInput input, GError **error)
{
  FfImportSource *source = loader->source;
  g_autofree char *text = NULL;
  const gboolean named_as_csv =
      has_extension (input.name, ".csv") || has_extension (input.name, ".tsv");
  FfSheet *nodes;

  if (ff_workbook_recognises (input.bytes))
    return ff_workbook_read_nodes (source, input, loader->options, loader->cancellable, error);
  text = decode (loader, input, error);
  if (text == NULL)
    return FALSE;
  if (ff_json_network_recognises (text))
    nodes = ff_json_network_read_nodes (input.name, text, loader->cancellable, error);
  else if (has_extension (input.name, ".tntp") ||
           (source->format == FF_IMPORT_TNTP && !named_as_csv))
    nodes = ff_tntp_read_nodes (input.name, text, source->notices, loader->cancellable, error);
  else
    nodes = read_csv (loader, input.name, text, FF_CSV_NODES, error);
  if (nodes == NULL)
    return FALSE;
  g_clear_pointer (&source->nodes, ff_sheet_free);
  source->nodes = nodes;
  source->y_down = FALSE;
  return TRUE;
}

static gboolean
derive (const Loader *loader, FfImportInput config, GFile *place, GError **error)
{
  FfImportSource *source = loader->source;
  g_autoptr (FfSheet) units = NULL;

  if (ff_sheet_n_rows (source->arcs) == 0 && source->format != FF_IMPORT_GRAPHML)
    return ff_import_fail (error, source->arcs->name, 0, _("the file lists no arcs"));
  if (source->format == FF_IMPORT_GEOJSON && !ff_join_lines (source, loader->cancellable, error))
    return FALSE;
  if (source->format == FF_IMPORT_GMNS && config.bytes != NULL)
    {
      g_autofree char *text = decode (loader, config, error);

      if (text == NULL)
        return FALSE;
      if (ff_csv_has_header (text, FF_CSV_CONFIG) &&
          (units = read_csv (loader, config.name, text, FF_CSV_CONFIG, error)) == NULL)
        return FALSE;
    }
  return ff_conventions_apply (source, units, place, loader->options, loader->cancellable, error);
}

static gboolean
load_nodes (const Loader *loader, GFile *file, GError **error)
{
  g_autofree char *name = ff_file_display_name (file);
  g_autoptr (GBytes) bytes = ff_read_file (file, FF_MAX_FILE_SIZE, loader->cancellable, error);

  return bytes != NULL && read_nodes (loader, (FfImportInput){ name, bytes }, error);
}

/* Reads the node file that lies beside @arc_file, if any. The user did not name it, so an error in
 * it is only a notice. */
static void
load_nodes_beside (const Loader *loader, GFile *arc_file)
{
  FfImportSource *source = loader->source;
  g_autoptr (GFile) file = ff_find_node_file (arc_file, loader->cancellable);
  g_autoptr (GError) error = NULL;

  if (file == NULL)
    return;
  if (!load_nodes (loader, file, &error))
    {
      ff_import_notice (source->notices, _("The node file is not used: %s"), error->message);
      return;
    }
  /* Arcs can name their nodes by label, though those have numbers too. */
  if (source->format != FF_IMPORT_GEOJSON && source->nodes->roles[FF_ROLE_LABEL] != FF_NONE &&
      !ff_ids_are_shared (source->arcs, source->nodes))
    source->nodes->roles[FF_ROLE_ID] = source->nodes->roles[FF_ROLE_LABEL];
  /* The points of a map belong to its lines by their places, if not by their ids. */
  if (source->format != FF_IMPORT_GEOJSON && !ff_ids_are_shared (source->arcs, source->nodes))
    {
      ff_import_notice (source->notices, _("%s is not used: it names none of the nodes."),
                        source->nodes->name);
      g_clear_pointer (&source->nodes, ff_sheet_free);
    }
}

static FfImportSource *
read_with_companions (FfImportInput arcs, GFile *place, const FfReadOptions *options,
                      GCancellable *cancellable, GError **error)
{
  g_autoptr (FfImportSource) source = ff_import_source_new ();
  const Loader loader = { source, options, cancellable };
  g_autoptr (GFile) config_file = NULL;
  g_autoptr (GBytes) config = NULL;

  if (!read_arcs (&loader, arcs, error) ||
      (options->nodes != NULL && !load_nodes (&loader, options->nodes, error)))
    return NULL;
  source->title = ff_title_from_file (place);
  if (source->nodes == NULL)
    load_nodes_beside (&loader, place);

  if (source->format == FF_IMPORT_GMNS)
    config_file = ff_find_config_file (place, cancellable);
  if (config_file != NULL &&
      (config = ff_read_file (config_file, FF_MAX_FILE_SIZE, cancellable, error)) == NULL)
    return NULL;
  if (!derive (&loader, (FfImportInput){ "config.csv", config }, place, error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return g_steal_pointer (&source);
}

FfImportSource *
ff_import_source_parse (FfImportInput arcs, FfImportInput nodes, FfImportInput config,
                        const FfReadOptions *options, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfImportSource) source = ff_import_source_new ();
  const Loader loader = { source, options, cancellable };

  g_return_val_if_fail (arcs.bytes != NULL && options != NULL, NULL);

  if (!read_arcs (&loader, arcs, error) ||
      (nodes.bytes != NULL && !read_nodes (&loader, nodes, error)) ||
      (options->nodes != NULL && !load_nodes (&loader, options->nodes, error)) ||
      !derive (&loader, config, NULL, error))
    return NULL;
  return g_steal_pointer (&source);
}

FfImportSource *
ff_import_source_load (GFile *file, const FfReadOptions *options, GCancellable *cancellable,
                       GError **error)
{
  g_autoptr (GFile) arc_file = NULL;
  g_autofree char *name = NULL;
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (G_IS_FILE (file) && options != NULL, NULL);

  arc_file = ff_find_link_file (file, cancellable);
  if (arc_file == NULL)
    arc_file = g_object_ref (file);
  name = ff_file_display_name (arc_file);
  bytes = ff_read_file (arc_file, FF_MAX_FILE_SIZE, cancellable, error);
  if (bytes == NULL)
    return NULL;
  return read_with_companions ((FfImportInput){ name, bytes }, arc_file, options, cancellable,
                               error);
}
