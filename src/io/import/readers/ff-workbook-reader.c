#include "io/import/readers/ff-workbook-reader.h"

#include "io/import/ff-gmns.h"
#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-node-sheets.h"
#include "io/import/readers/ff-ods.h"
#include "io/import/readers/ff-worksheet-table.h"
#include "io/import/readers/ff-xlsx.h"

#include <glib/gi18n.h>
#include <string.h>

#define ZIP_SIGNATURE "PK\3\4"
#define MAX_COMPARED_TABLES 20

typedef struct
{
  FfImportSource *source;
  const char *file;
  const FfReadOptions *options;
  GCancellable *cancellable;
  FfWorkbook *book;
  GArray *tables;  /* of FfWorksheetTable */
  GString *unused; /* the names of the sheets with a table that is not read */
} Reader;

static void
reader_clear (Reader *reader)
{
  ff_workbook_free (reader->book);
  g_array_unref (reader->tables);
  g_string_free (reader->unused, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

gboolean
ff_workbook_recognises (GBytes *bytes)
{
  return g_bytes_get_size (bytes) >= strlen (ZIP_SIGNATURE) &&
         memcmp (g_bytes_get_data (bytes, NULL), ZIP_SIGNATURE, strlen (ZIP_SIGNATURE)) == 0;
}

static gboolean
open_book (Reader *reader, GBytes *bytes, GError **error)
{
  g_autoptr (FfZip) zip = ff_zip_open (reader->file, bytes, reader->cancellable, error);

  reader->book = ff_workbook_new ();
  reader->tables = g_array_new (FALSE, FALSE, sizeof (FfWorksheetTable));
  reader->unused = g_string_new (NULL);
  if (zip == NULL)
    return FALSE;
  if (!ff_xlsx_recognises (zip) && !ff_ods_recognises (zip))
    return ff_import_fail (error, reader->file, 0,
                           _("this archive is no .xlsx or .ods workbook; unpack it, or save it as "
                             "one of those"));
  if (!(ff_xlsx_recognises (zip) ? ff_xlsx_read : ff_ods_read) (zip, reader->book, error))
    return FALSE;
  for (guint i = 0; i < reader->book->sheets->len; i++)
    {
      FfWorksheet *sheet = g_ptr_array_index (reader->book->sheets, i);
      FfWorksheetTable table;

      if (!ff_workbook_resolve_merges (reader->book, sheet, error))
        return ff_import_locate_error (reader->file, 0, error);
      if (ff_worksheet_table_find (sheet, &table))
        g_array_append_val (reader->tables, table);
    }
  return reader->tables->len > 0 ||
         ff_import_fail (error, reader->file, 0,
                         _("no sheet holds a table with a header and rows below it"));
}

static FfWorksheetTable *
table_at (const Reader *reader, guint index)
{
  return &g_array_index (reader->tables, FfWorksheetTable, index);
}

/* Adds the texts of a column to the set @texts. */
static void
add_column (GHashTable *texts, const FfWorksheetTable *table, guint column)
{
  for (guint row = table->header + 1; row < table->sheet->rows->len; row++)
    if (*ff_worksheet_get (table->sheet, row, column) != '\0')
      g_hash_table_add (texts, (gpointer) ff_worksheet_get (table->sheet, row, column));
}

/* Whether more than half of the texts of a column are among @names. */
static gboolean
holds_names (const FfWorksheetTable *table, guint column, GHashTable *names)
{
  int balance = 0;

  for (guint row = table->header + 1; row < table->sheet->rows->len; row++)
    {
      const char *text = ff_worksheet_get (table->sheet, row, column);

      if (*text != '\0')
        balance += g_hash_table_contains (names, text) ? 1 : -1;
    }
  return balance > 0;
}

/* In a table such as "Plant, Customer, Cost", the ends are the first two columns that hold what the
 * other tables list in their first columns. Numbers would match by chance, and do not count. */
static void
find_ends_by_content (const Reader *reader, FfWorksheetTable *arcs)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  GHashTableIter iter;
  gpointer name;
  guint n_found = 0;

  for (guint i = 0; i < reader->tables->len; i++)
    if (table_at (reader, i) != arcs)
      add_column (names, table_at (reader, i), table_at (reader, i)->first_column);
  for (g_hash_table_iter_init (&iter, names); g_hash_table_iter_next (&iter, &name, NULL);)
    if (((const char *) name)[strspn (name, "-." G_CSET_DIGITS)] == '\0')
      g_hash_table_iter_remove (&iter);
  for (guint column = arcs->first_column; column < arcs->end_column && n_found < 2; column++)
    if (holds_names (arcs, column, names))
      arcs->keys[n_found++] = column;
  if (n_found < 2)
    arcs->keys[0] = FF_NONE;
}

static gboolean
joins_other_tables (const Reader *reader, FfWorksheetTable *table)
{
  gboolean joins;

  find_ends_by_content (reader, table);
  joins = table->keys[0] != FF_NONE;
  table->keys[0] = table->keys[1] = FF_NONE;
  return joins;
}

/* The higher, the likelier it is that @table holds the arcs. */
static guint
rank_as_arcs (const FfWorksheetTable *table)
{
  g_autofree char *key = ff_column_key (table->sheet->name);
  const gboolean named_so = g_strv_contains (
      FF_KEYS ("arcs", "links", "link", "edges", "lanes", "routes", "roads", "streets", "network",
               "connections", "kanten", "strecken", "verbindungen"),
      key);

  return (ff_worksheet_table_has_header (table, FF_CSV_ARCS) ? 4U : 0U) +
         (table->sheet->hidden ? 0U : 3U) + (named_so ? 2U : 0U);
}

static FfWorksheetTable *
guess_arcs (const Reader *reader)
{
  FfWorksheetTable *best = table_at (reader, 0);

  for (guint i = 1; i < reader->tables->len; i++)
    {
      FfWorksheetTable *table = table_at (reader, i);
      const gboolean longer_without_header = !ff_worksheet_table_has_header (table, FF_CSV_ARCS) &&
                                             table->sheet->rows->len > best->sheet->rows->len;

      if (rank_as_arcs (table) > rank_as_arcs (best) ||
          (rank_as_arcs (table) == rank_as_arcs (best) && longer_without_header))
        best = table;
    }
  /* Where no header tells, the arcs are in the table that joins what the others list. */
  if (ff_worksheet_table_has_header (best, FF_CSV_ARCS) ||
      reader->tables->len > MAX_COMPARED_TABLES || joins_other_tables (reader, best))
    return best;
  for (guint i = 0; i < reader->tables->len; i++)
    if (!table_at (reader, i)->sheet->hidden && joins_other_tables (reader, table_at (reader, i)))
      return table_at (reader, i);
  return best;
}

static FfWorksheetTable *
find_named (const Reader *reader, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (reader->options->sheet, -1);
  g_autofree char *wanted = g_utf8_casefold (g_strstrip (valid), -1);
  g_autofree char *shown = ff_text_excerpt (valid, -1);
  g_autofree char *names = g_strjoinv (", ", reader->source->sheet_names);

  for (guint i = 0; i < reader->tables->len; i++)
    {
      g_autofree char *name = g_strstrip (g_utf8_casefold (table_at (reader, i)->sheet->name, -1));

      if (g_str_equal (name, wanted))
        return table_at (reader, i);
    }
  ff_import_fail (error, reader->file, 0,
                  _("no sheet “%s” holds a table; the sheets that do are: %s"), shown, names);
  return NULL;
}

static FfSheet *
read_table (const Reader *reader, const FfWorksheetTable *table, FfCsvKind kind, GError **error)
{
  FfSheet *sheet = ff_worksheet_table_read (table, reader->file, kind, reader->source->notices,
                                            reader->cancellable, error);

  if (sheet != NULL && reader->options->decimal_mark != 0)
    sheet->decimal_mark = reader->options->decimal_mark;
  return sheet;
}

/* The column of @table that names the nodes that are @ends of arcs, or FF_NONE. One with the usual
 * name of an id goes first, and then the one furthest left. */
static guint
find_id_column (const FfWorksheetTable *table, GHashTable *ends)
{
  guint found = FF_NONE;

  for (guint column = table->first_column; column < table->end_column; column++)
    {
      g_autofree char *key = ff_column_key (ff_worksheet_get (table->sheet, table->header, column));
      const gboolean named_so = g_str_has_suffix (key, "id") || g_str_equal (key, "node");
      const gboolean has_words =
          !g_ascii_isdigit (*ff_worksheet_get (table->sheet, table->header + 1, column));

      /* Amounts that happen to be small whole numbers are no ids. */
      if (!(named_so || has_words || column == table->first_column) ||
          !holds_names (table, column, ends))
        continue;
      if (named_so)
        return column;
      found = MIN (found, column);
    }
  return found;
}

static GHashTable *
list_ends (const FfSheet *arcs)
{
  GHashTable *ends = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    for (FfRole role = FF_ROLE_FROM; role <= FF_ROLE_TO; role++)
      g_hash_table_add (ends, (gpointer) ff_sheet_get_role (arcs, row, role));
  return ends;
}

/* Reads every table but @arcs that lists nodes. */
static gboolean
read_nodes (Reader *reader, const FfWorksheetTable *arcs, GError **error)
{
  g_autoptr (GHashTable) ends = list_ends (reader->source->arcs);
  g_autoptr (GPtrArray) lists = g_ptr_array_new_with_free_func ((GDestroyNotify) ff_sheet_free);
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree char *place = NULL;

  for (guint i = 0; i < reader->tables->len; i++)
    {
      FfWorksheetTable *table = table_at (reader, i);
      GString *list = reader->unused;

      if (table == arcs)
        continue;
      if (!ff_worksheet_table_has_header (table, FF_CSV_ARCS))
        {
          table->keys[0] = find_id_column (table, ends);
          if (ff_worksheet_table_has_header (table, FF_CSV_NODES) && !table->sheet->hidden)
            list = names;
        }
      if (list == names)
        {
          FfSheet *sheet = read_table (reader, table, FF_CSV_NODES, error);

          if (sheet == NULL)
            return FALSE;
          g_ptr_array_add (lists, sheet);
        }
      g_string_append_printf (list, "%s“%s”", list->len > 0 ? ", " : "", table->sheet->name);
    }
  if (names->len > 0)
    ff_import_notice (reader->source->notices, _("The nodes are read from %s."), names->str);
  place = g_strdup_printf ("%s: %s", reader->file, names->str);
  if (!ff_node_sheets_adopt (reader->source, lists, place, error))
    return FALSE;
  if (reader->source->nodes != NULL && reader->options->decimal_mark != 0)
    reader->source->nodes->decimal_mark = reader->options->decimal_mark;
  return TRUE;
}

gboolean
ff_workbook_read (FfImportSource *source, FfImportInput input, const FfReadOptions *options,
                  GCancellable *cancellable, GError **error)
{
  g_auto (Reader) reader = { source, input.name, options, cancellable };
  FfWorksheetTable *arcs;

  source->format = FF_IMPORT_WORKBOOK;
  if (!open_book (&reader, input.bytes, error))
    return FALSE;
  source->sheet_names = g_new0 (char *, reader.tables->len + 1);
  for (guint i = 0; i < reader.tables->len; i++)
    source->sheet_names[i] = g_strdup (table_at (&reader, i)->sheet->name);

  arcs = options->sheet != NULL ? find_named (&reader, error) : guess_arcs (&reader);
  if (arcs == NULL)
    return FALSE;
  if (!ff_worksheet_table_has_header (arcs, FF_CSV_ARCS))
    find_ends_by_content (&reader, arcs);
  source->sheet = g_strdup (arcs->sheet->name);
  if (reader.tables->len > 1)
    ff_import_notice (source->notices, _("The arcs are read from “%s”."), source->sheet);
  source->arcs = read_table (&reader, arcs, FF_CSV_ARCS, error);
  if (source->arcs == NULL || !read_nodes (&reader, arcs, error))
    return FALSE;
  if (ff_gmns_recognises (source->arcs))
    source->format = FF_IMPORT_GMNS;
  if (reader.unused->len > 0)
    ff_import_notice (source->notices, _("Sheets that are not used: %s."), reader.unused->str);
  return TRUE;
}

gboolean
ff_workbook_read_nodes (FfImportSource *source, FfImportInput input, const FfReadOptions *options,
                        GCancellable *cancellable, GError **error)
{
  g_auto (Reader) reader = { source, input.name, options, cancellable };

  g_clear_pointer (&source->nodes, ff_sheet_free);
  return open_book (&reader, input.bytes, error) && read_nodes (&reader, NULL, error) &&
         (source->nodes != NULL ||
          ff_import_fail (error, input.name, 0, _("no sheet lists the nodes of the arcs")));
}
