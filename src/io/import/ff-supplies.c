#include "io/import/ff-supplies.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-column-choice.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>

/* In either kind of column, a negative number is the other kind: networkx writes a supply as a
 * negative demand, and DIMACS a demand as a negative supply. */
static const char *const *const supply_stems =
    FF_KEYS ("supply", "supplies", "maxsupply", "netsupply", "totalsupply", "angebot", "offre",
             "oferta", "offerta", "aanbod", "balance");
static const char *const *const demand_stems =
    FF_KEYS ("demand", "demands", "netdemand", "totaldemand", "nachfrage", "bedarf", "demande",
             "demanda", "domanda", "vraag", "requirement", "required", "orders", "need");
/* What a plant can give. At a warehouse, the same names mean what it can hold or handle. */
static const char *const *const output_words = FF_KEYS (
    "capacity", "production", "output", "stock", "inventory", "available", "kapazitat", "bestand");

/* What one cell gives to a source or asks of a sink. */
typedef struct
{
  FfLinkRef link;
  guint step; /* FF_NONE for all steps together */
  FfDecimal value;
} Share;

static gboolean
repeats_an_id (const FfSheet *table)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < ff_sheet_n_rows (table); row++)
    if (!g_hash_table_add (ids, (gpointer) ff_sheet_get_role (table, row, FF_ROLE_ID)))
      return TRUE;
  return FALSE;
}

guint
ff_find_step_column (const FfSheet *table)
{
  const guint column = ff_sheet_find_stem (table, ff_step_stems ());
  const char *stem = column != FF_NONE ? ff_sheet_column (table, column)->stem : "";
  const gboolean is_plain = g_strv_contains (FF_KEYS ("step", "timestep", "period"), stem);

  return column != FF_NONE && (is_plain || repeats_an_id (table)) ? column : FF_NONE;
}

static guint
find_column (const FfSheet *table, const char *asked, const char *const *stems)
{
  guint column = asked != NULL ? ff_sheet_find (table, asked) : ff_sheet_find_stem (table, stems);

  /* The first stem is the plain word, as in "Annual demand". */
  if (asked == NULL && column == FF_NONE)
    column = ff_find_column_about (table, FF_KEYS (stems[0]), FF_NONE);
  if (table->roles[FF_ROLE_ID] == FF_NONE || column == FF_NONE)
    return FF_NONE;
  return asked != NULL || ff_cell_column_is_numeric (table, column) ? column : FF_NONE;
}

static gboolean
read_shares (FfNodeColumn from, FfLinkKind kind, const FfNodeIndex *nodes, GArray *shares,
             GError **error)
{
  const FfSheet *table = from.table;
  const guint step_column = ff_find_step_column (table);

  for (guint row = 0; row < ff_sheet_n_rows (table); row++)
    {
      const char *id = ff_sheet_get_role (table, row, FF_ROLE_ID);
      Share share = { { kind, ff_node_index_find (nodes, id) }, FF_NONE, FF_DECIMAL_ZERO };
      const FfCell cell = ff_cell_read (table, row, from.column, &share.value, error);

      if (cell == FF_CELL_BAD || (step_column != FF_NONE &&
                                  !ff_cell_read_step (table, row, step_column, &share.step, error)))
        return FALSE;
      if (cell == FF_CELL_INFINITE)
        share.value = FF_DECIMAL_UNLIMITED;
      if (ff_decimal_sign (share.value) == 0)
        continue;
      if (ff_decimal_sign (share.value) < 0)
        {
          share.link.kind = kind == FF_LINK_SOURCE ? FF_LINK_SINK : FF_LINK_SOURCE;
          share.value.units = -share.value.units;
        }
      if (share.link.index == FF_NONE)
        {
          g_autofree char *shown = ff_text_excerpt (id, -1);

          g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("there is no node “%s”"), shown);
          return ff_sheet_locate_error (table, row, table->roles[FF_ROLE_ID], error);
        }
      if (!ff_quantity_check (FF_QUANTITY_TOTAL, &share.value, error))
        return ff_sheet_locate_error (table, row, from.column, error);
      g_array_append_val (shares, share);
    }
  return TRUE;
}

static int
compare_shares (gconstpointer a, gconstpointer b)
{
  const Share *first = a;
  const Share *second = b;

  if (first->link.kind != second->link.kind)
    return first->link.kind < second->link.kind ? -1 : 1;
  if (first->link.index != second->link.index)
    return first->link.index < second->link.index ? -1 : 1;
  return (first->step > second->step) - (first->step < second->step);
}

static FfDecimal
add_limits (FfDecimal a, FfDecimal b)
{
  FfDecimal sum;

  return !a.unlimited && !b.unlimited && ff_decimal_add (a, b, &sum) ? sum : FF_DECIMAL_UNLIMITED;
}

/* A row counts for its own step alone, so the piece after it is 0 unless another row follows. */
static void
add_step (GArray *pieces, guint step, FfDecimal value)
{
  const FfPiece added[] = { { step, value }, { step + 1, FF_DECIMAL_ZERO } };

  if (g_array_index (pieces, FfPiece, pieces->len - 1).step == step)
    g_array_set_size (pieces, pieces->len - 1);
  g_array_append_vals (pieces, added, step < FF_MAX_STEP ? 2 : 1);
}

/* @shares are those of one link, sorted. A sink without a limit takes any amount, and needs none.
 */
static void
apply_shares (FfImport *import, const Share *shares, guint n_shares)
{
  FfLink *link = ff_network_edit_link (import->network, shares->link);
  const gboolean is_sink = shares->link.kind == FF_LINK_SINK;
  g_autoptr (GArray) pieces = g_array_new (FALSE, TRUE, sizeof (FfPiece));
  g_autoptr (FfProfile) profile = NULL;
  FfDecimal sum = FF_DECIMAL_ZERO;
  gboolean is_finite = TRUE;

  g_array_set_size (pieces, 1);
  for (const Share *share = shares; share < shares + n_shares; share++)
    {
      sum = add_limits (sum, share->value);
      if (share + 1 < shares + n_shares && share[1].step == share->step)
        continue;
      if (share->step != FF_NONE)
        {
          add_step (pieces, share->step, sum);
          is_finite &= !sum.unlimited;
          if (is_sink &&
              (import->last_demand_step == FF_NONE || share->step > import->last_demand_step))
            import->last_demand_step = share->step;
        }
      else
        {
          ff_link_set_constant (link, FF_QUANTITY_TOTAL, sum);
          if (is_sink && !sum.unlimited)
            ff_link_set_constant (link, FF_QUANTITY_MIN_TOTAL, sum);
        }
      sum = FF_DECIMAL_ZERO;
    }
  if (shares->step == FF_NONE)
    return;
  profile = ff_profile_new (&g_array_index (pieces, FfPiece, 0), pieces->len);
  ff_link_set_profile (link, FF_QUANTITY_CAPACITY, profile);
  if (is_sink && is_finite)
    ff_link_set_profile (link, FF_QUANTITY_MINIMUM, profile);
}

static gboolean
apply_all (FfImport *import, GArray *shares, const char *file, GError **error)
{
  g_array_sort (shares, compare_shares);
  for (guint start = 0, count; start < shares->len; start += count)
    {
      const Share *first = &g_array_index (shares, Share, start);
      const FfNode *node;

      for (count = 1; start + count < shares->len && first[count].link.kind == first->link.kind &&
                      first[count].link.index == first->link.index;)
        count++;
      apply_shares (import, first, count);
      node = ff_network_node (import->network, first->link.index);
      if (!node->through && node->links[FF_LINK_SOURCE] != NULL &&
          node->links[FF_LINK_SINK] != NULL)
        return ff_import_fail (error, file, 0,
                               _("“%s” is a zone, which cannot be both a source and a sink"),
                               node->id);
    }
  return TRUE;
}

static gboolean
has_items (GStrv list)
{
  return list != NULL && *list != NULL;
}

static gboolean
refuse_column (const GPtrArray *tables, const char *asked, const char *file, GError **error)
{
  g_autofree char *shown = ff_text_excerpt (asked, -1);
  g_autofree char *columns = tables->len > 0 ? ff_sheet_list_columns (tables->pdata[0]) : NULL;

  if (columns == NULL)
    return ff_import_fail (error, file, 0, _("there is no table of nodes to have a column “%s”"),
                           shown);
  return ff_import_fail (error, ((const FfSheet *) tables->pdata[0])->name, 0,
                         _("there is no column “%s”; the columns are: %s"), shown, columns);
}

/* Demands need supplies. Where no column is called so, they are the capacities of the nodes at
 * which arcs only start. */
static gboolean
read_outputs (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
              GArray *shares, GError **error)
{
  const FfSheet *table = source->nodes;
  const FfNodeColumn found = { table, ff_find_column_about (table, output_words, FF_NONE) };
  const FfNetwork *network = import->network;
  g_autofree gboolean *is_entered = g_new0 (gboolean, ff_network_n_nodes (network) + 1);
  g_autoptr (GArray) outputs = g_array_new (FALSE, FALSE, sizeof (Share));

  if (found.column == FF_NONE || table->roles[FF_ROLE_ID] == FF_NONE)
    return TRUE;
  if (!read_shares (found, FF_LINK_SOURCE, nodes, outputs, error))
    return FALSE;
  for (guint row = 0; row < ff_sheet_n_rows (source->arcs); row++)
    {
      const guint node =
          ff_node_index_find (nodes, ff_sheet_get (source->arcs, row, import->roles[FF_ROLE_TO]));

      if (node != FF_NONE)
        is_entered[node] = TRUE;
    }
  for (guint i = 0; i < outputs->len; i++)
    if (!is_entered[g_array_index (outputs, Share, i).link.index])
      {
        g_array_append_val (shares, g_array_index (outputs, Share, i));
        import->supply = found;
      }
  if (import->supply.table != NULL)
    ff_import_notice (import->notices,
                      _("“%s” is taken as the whole supply of the nodes that no arc leads to."),
                      ff_sheet_column (table, found.column)->name);
  return TRUE;
}

static gboolean
has_supply (const GArray *shares)
{
  for (guint i = 0; i < shares->len; i++)
    if (g_array_index (shares, Share, i).link.kind == FF_LINK_SOURCE)
      return TRUE;
  return FALSE;
}

gboolean
ff_map_supplies (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                 const FfMapping *mapping, GError **error)
{
  const gboolean has_terminals = has_items (mapping->sources) || has_items (mapping->sinks);
  g_autoptr (GArray) shares = g_array_new (FALSE, FALSE, sizeof (Share));
  g_autoptr (GPtrArray) tables = g_ptr_array_new ();

  if (source->nodes != NULL)
    g_ptr_array_add (tables, source->nodes);
  g_ptr_array_extend (tables, source->tables, NULL, NULL);
  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    {
      const char *asked = kind == FF_LINK_SOURCE ? mapping->supply : mapping->demand;
      FfNodeColumn *used = kind == FF_LINK_SOURCE ? &import->supply : &import->demand;

      if (asked != NULL && *asked == '\0')
        continue;
      for (guint i = 0; i < tables->len; i++)
        {
          const FfSheet *table = g_ptr_array_index (tables, i);
          const FfNodeColumn found = {
            table, find_column (table, asked, kind == FF_LINK_SOURCE ? supply_stems : demand_stems)
          };

          if (found.column == FF_NONE)
            continue;
          if (asked == NULL && has_terminals)
            {
              ff_import_notice (import->notices,
                                _("%s: the column “%s” is not used, since sources or sinks are "
                                  "chosen by hand."),
                                table->name, ff_sheet_column (table, found.column)->name);
              continue;
            }
          if (!read_shares (found, kind, nodes, shares, error))
            return FALSE;
          if (used->table == NULL)
            *used = found;
        }
      if (asked != NULL && used->table == NULL)
        return refuse_column (tables, asked, source->arcs->name, error);
    }
  if (shares->len > 0 && !has_supply (shares) && mapping->supply == NULL && !has_terminals &&
      source->nodes != NULL && !read_outputs (import, nodes, source, shares, error))
    return FALSE;
  return apply_all (import, shares, source->arcs->name, error);
}

static FfDecimal
sum_of_supplies (const FfNetwork *network)
{
  FfDecimal sum = FF_DECIMAL_ZERO;

  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    {
      const FfLink *link = ff_network_node (network, node)->links[FF_LINK_SOURCE];
      const FfProfile *capacity = link != NULL ? link->profiles[FF_QUANTITY_CAPACITY] : NULL;

      if (link == NULL)
        continue;
      if (!ff_link_is_default (link, FF_QUANTITY_TOTAL) || ff_profile_n_pieces (capacity) == 1)
        {
          sum = add_limits (sum, ff_link_number (link, FF_QUANTITY_TOTAL));
          continue;
        }
      for (guint i = 0; i + 1 < ff_profile_n_pieces (capacity); i++)
        {
          FfPiece piece = ff_profile_piece (capacity, i);
          const guint n_steps = ff_profile_piece (capacity, i + 1).step - piece.step;

          if (piece.value.unlimited ||
              !ff_decimal_multiply (piece.value, ff_decimal_from_int (n_steps), &piece.value))
            return FF_DECIMAL_UNLIMITED;
          sum = add_limits (sum, piece.value);
        }
    }
  return sum;
}

void
ff_choose_amount (FfImport *import, const FfMapping *mapping)
{
  FfNetwork *network = import->network;
  const FfDecimal supplies = sum_of_supplies (network);

  if (ff_decimal_sign (mapping->amount) > 0)
    network->amount = mapping->amount;
  else if (ff_network_has_minimums (network))
    network->amount = FF_AMOUNT_VALUE_LEAST;
  else if (!supplies.unlimited && ff_decimal_sign (supplies) > 0)
    network->amount = ff_decimal_round_to_input (supplies);
}
