#include "io/import/ff-kept-columns.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-column-choice.h"
#include "io/import/ff-supplies.h"

#include <string.h>

typedef struct
{
  guint column;
  char *key;
  gboolean is_numeric;
  GString *number; /* room for a cell that is spelled anew */
} Kept;

static void
kept_clear (gpointer data)
{
  Kept *kept = data;

  g_free (kept->key);
  g_string_free (kept->number, TRUE);
}

static GArray *
kept_array_new (void)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (Kept));

  g_array_set_clear_func (columns, kept_clear);
  return columns;
}

static void
keep (GArray *columns, const FfSheet *sheet, guint column, const char *key)
{
  const gboolean is_id = column == sheet->roles[FF_ROLE_ID];
  const Kept kept = { column, g_strdup (key), !is_id && ff_cell_column_is_numeric (sheet, column),
                      g_string_new (NULL) };

  g_array_append_val (columns, kept);
}

/* A number is kept as JSON spells it, whatever the file's decimal mark, so that formulas can use it
 * later. A code such as "007" or "+44" stays text. */
static FfDatum
read_datum (const FfSheet *sheet, guint row, const Kept *kept)
{
  const char *text = ff_sheet_get (sheet, row, kept->column);
  const gboolean is_code =
      *text == '+' || (text[0] == '0' && text[strspn (text, G_CSET_DIGITS)] == '\0');
  FfDatum datum;
  FfDecimal value;
  FfCell cell;

  if (*text == '\0' || (kept->is_numeric && ff_cell_is_missing (text)))
    return (FfDatum){ kept->key };
  if (g_ascii_strcasecmp (text, "true") == 0 || g_ascii_strcasecmp (text, "false") == 0)
    return (FfDatum){ kept->key, FF_DATUM_BOOLEAN,
                      g_ascii_tolower (*text) == 't' ? "true" : "false" };
  datum = ff_datum_from_cell (kept->key, text);
  if (!kept->is_numeric || is_code ||
      (datum.kind == FF_DATUM_NUMBER && (sheet->decimal_mark != ',' || strchr (text, '.') == NULL)))
    return datum;
  cell = ff_cell_read (sheet, row, kept->column, &value, NULL);
  if (cell != FF_CELL_NUMBER && cell != FF_CELL_ROUNDED)
    return datum;
  ff_decimal_append (g_string_truncate (kept->number, 0), value);
  return (FfDatum){ kept->key, FF_DATUM_NUMBER, kept->number->str };
}

/* @items has room for all @columns. */
static FfData *
read_data (const FfSheet *sheet, guint row, const GArray *columns, FfDatum *items)
{
  for (guint i = 0; i < columns->len; i++)
    items[i] = read_datum (sheet, row, &g_array_index (columns, Kept, i));
  return ff_data_new (items, columns->len);
}

/* Whether the network holds a column in full already, through its role. */
static gboolean
is_structure (const FfImportSource *source, const FfSheet *sheet, guint column)
{
  const gboolean is_arc_id = sheet == source->arcs && column == sheet->roles[FF_ROLE_ID];
  const gboolean is_street_tag = column == sheet->roles[FF_ROLE_DIRECTED] &&
                                 !g_str_equal (ff_sheet_column (sheet, column)->stem, "directed");

  return ff_sheet_has_role (sheet, column) && !is_arc_id && !is_street_tag;
}

/* Whether the ids only number the arcs, as those in a table that Flowfront exported do. */
static gboolean
has_own_ids (const FfImport *import, const FfSheet *arcs)
{
  if (arcs->roles[FF_ROLE_STEP] == FF_NONE)
    return FALSE;
  for (guint arc = 0; arc < import->arc_rows->len; arc++)
    {
      const char *id =
          ff_sheet_get_role (arcs, g_array_index (import->arc_rows, guint, arc), FF_ROLE_ID);

      if (!g_ascii_string_to_unsigned (id, 10, arc, arc, NULL, NULL))
        return FALSE;
    }
  return TRUE;
}

/* The key for a column of the arcs, or NULL if it is not kept. One that is named as a quantity
 * would be hidden by that in a formula, so it is kept under another name, if it says more. */
static char *
arc_key (const FfImport *import, const FfSheet *arcs, guint column)
{
  const FfColumn *named = ff_sheet_column (arcs, column);

  if (column == arcs->roles[FF_ROLE_ID] && has_own_ids (import, arcs))
    return NULL;
  /* One row of a profile says nothing about the whole arc. */
  if (arcs->roles[FF_ROLE_STEP] != FF_NONE && ff_import_gives_values (import, arcs, column))
    return NULL;
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (g_ascii_strcasecmp (named->name, ff_quantity_key (quantity)) == 0)
      {
        const FfMeasure measure = ff_quantity_info (quantity)->measure;
        const gboolean is_scaled =
            (measure == FF_MEASURE_FLOW && ff_decimal_sign (import->capacity_per) > 0) ||
            (measure == FF_MEASURE_TIME &&
             !ff_decimal_equal (import->step, ff_decimal_from_int (1)));
        g_autofree char *key = g_strconcat ("source_", named->name, NULL);
        const gboolean is_redundant = import->origins[quantity].column == column && !is_scaled;

        return is_redundant || ff_sheet_find (arcs, key) != FF_NONE ? NULL : g_steal_pointer (&key);
      }
  return g_strdup (named->name);
}

static void
keep_arc_columns (FfImport *import, const FfImportSource *source)
{
  const FfSheet *arcs = source->arcs;
  g_autoptr (GArray) columns = kept_array_new ();
  g_autofree FfDatum *items = g_new (FfDatum, ff_sheet_n_columns (arcs));
  g_autoptr (FfData) data = NULL;

  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      g_autofree char *key =
          is_structure (source, arcs, column) ? NULL : arc_key (import, arcs, column);

      if (key != NULL)
        keep (columns, arcs, column, key);
    }
  for (guint arc = 0; columns->len > 0 && arc < import->arc_rows->len; arc++)
    {
      const guint row = g_array_index (import->arc_rows, guint, arc);

      /* The two arcs of an edge share their data. */
      if (arc == 0 || row != g_array_index (import->arc_rows, guint, arc - 1))
        {
          g_clear_pointer (&data, ff_data_unref);
          data = read_data (arcs, row, columns, items);
        }
      ff_data_set (&ff_network_edit_arc (import->network, arc)->data, data);
    }
}

static void
keep_node_columns (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source)
{
  const FfSheet *sheet = source->nodes;
  g_autoptr (GArray) columns = kept_array_new ();
  g_autofree FfDatum *items = g_new (FfDatum, ff_sheet_n_columns (sheet));

  for (guint column = 0; column < ff_sheet_n_columns (sheet); column++)
    if (!is_structure (source, sheet, column))
      keep (columns, sheet, column, ff_sheet_column (sheet, column)->name);
  for (guint node = 0; columns->len > 0 && node < nodes->rows->len; node++)
    {
      const guint row = g_array_index (nodes->rows, guint, node);
      g_autoptr (FfData) data = row != FF_NONE ? read_data (sheet, row, columns, items) : NULL;

      ff_data_set (&ff_network_edit_node (import->network, node)->data, data);
    }
}

void
ff_keep_columns (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source)
{
  keep_arc_columns (import, source);
  if (source->nodes != NULL && ff_find_step_column (source->nodes) == FF_NONE)
    keep_node_columns (import, nodes, source);
}
