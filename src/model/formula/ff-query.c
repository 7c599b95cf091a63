#include "model/formula/ff-query.h"

#include "model/edit/ff-edit.h"
#include "model/ff-error.h"
#include "model/formula/ff-formula-private.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  COLUMN_ID,
  COLUMN_END,
  COLUMN_END_LABEL,
  COLUMN_LABEL,
  COLUMN_NOTE,
  COLUMN_HAS_LINK,
  COLUMN_QUANTITY,
  COLUMN_DATA,
} ColumnKind;

typedef struct
{
  ColumnKind kind;
  gboolean is_head; /* of an arc's two ends */
  FfLinkKind link;
  FfQuantity quantity;
  const char *key; /* borrowed from the network */
} Column;

/* A formula on a network, and the item and step that it is being evaluated for. */
typedef struct
{
  const FfNetwork *network;
  FfOwner owner;
  GPtrArray *names;
  GArray *columns; /* of Column, one for each name */
  guint first_data;
  FfFormula *formula;
  GArray *profiles; /* of Column: the quantities that the formula reads */
  guint item;
  guint step;
} Query;

static void
query_clear (Query *query)
{
  g_ptr_array_unref (query->names);
  g_array_unref (query->columns);
  g_array_unref (query->profiles);
  ff_formula_free (query->formula);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Query, query_clear)

static const char *const *
names_of (const Query *query)
{
  return (const char *const *) query->names->pdata;
}

static void
add_column (Query *query, const char *prefix, const char *name, Column column)
{
  g_ptr_array_add (query->names,
                   prefix != NULL ? g_strconcat (prefix, ".", name, NULL) : g_strdup (name));
  g_array_append_val (query->columns, column);
}

static void
add_quantities (Query *query, const char *prefix, FfLinkKind link)
{
  FF_FOR_EACH_QUANTITY (quantity, link)
    add_column (query, prefix, ff_quantity_key (quantity),
                (Column){ COLUMN_QUANTITY, .link = link, .quantity = quantity });
}

/* A key that looks like a name of the network's own gets a prefix, so that "Capacity = 0" closes an
 * arc even where the imported column was called so. */
static void
add_data (Query *query)
{
  g_autoptr (GPtrArray) keys = query->owner == FF_OWNER_ARC ? ff_network_arc_keys (query->network)
                                                            : ff_network_node_keys (query->network);
  g_auto (GStrv) own = g_strdupv ((GStrv) query->names->pdata);

  query->first_data = query->names->len;
  for (guint i = 0; i < keys->len; i++)
    {
      const char *key = g_ptr_array_index (keys, i);
      guint found;

      add_column (query,
                  ff_formula_find_column ((const char *const *) own, key, &found) ? "data" : NULL,
                  key, (Column){ COLUMN_DATA, .key = key });
    }
}

static Query
query_for (const FfNetwork *network, FfOwner owner)
{
  Query query = { network, owner, g_ptr_array_new_null_terminated (0, g_free, TRUE),
                  g_array_new (FALSE, FALSE, sizeof (Column)),
                  .profiles = g_array_new (FALSE, FALSE, sizeof (Column)) };

  if (owner == FF_OWNER_ARC)
    {
      add_quantities (&query, NULL, FF_LINK_ARC);
      add_column (&query, NULL, "from", (Column){ COLUMN_END });
      add_column (&query, NULL, "to", (Column){ COLUMN_END, .is_head = TRUE });
      add_column (&query, NULL, "from_label", (Column){ COLUMN_END_LABEL });
      add_column (&query, NULL, "to_label", (Column){ COLUMN_END_LABEL, .is_head = TRUE });
    }
  else
    add_column (&query, NULL, "id", (Column){ COLUMN_ID });
  add_column (&query, NULL, "label", (Column){ COLUMN_LABEL });
  add_column (&query, NULL, "note", (Column){ COLUMN_NOTE });
  for (FfLinkKind link = 0; owner == FF_OWNER_NODE && link < FF_N_NODE_LINKS; link++)
    {
      add_column (&query, NULL, ff_link_kind_key (link), (Column){ COLUMN_HAS_LINK, .link = link });
      add_quantities (&query, ff_link_kind_key (link), link);
    }
  add_data (&query);

  /* A cost also goes by the name of its criterion. */
  for (guint i = 0; owner == FF_OWNER_ARC && i < 2; i++)
    {
      const char *name = network->criteria[i].name;
      guint found;

      if (name != NULL && !ff_formula_find_column (names_of (&query), name, &found))
        add_column (
            &query, NULL, name,
            (Column){ COLUMN_QUANTITY, .link = FF_LINK_ARC, .quantity = ff_quantity_of_cost (i) });
    }
  return query;
}

GStrv
ff_query_list_columns (const FfNetwork *network, FfOwner owner)
{
  g_auto (Query) query = query_for (network, owner);
  GStrv names = g_new0 (char *, query.names->len + 1);

  for (guint i = 0; i < query.names->len; i++)
    names[i] = g_strdup (names_of (&query)[(query.first_data + i) % query.names->len]);
  return names;
}

static const FfLink *
link_of (const Query *query, const Column *column)
{
  return ff_network_link (query->network, (FfLinkRef){ column->link, query->item });
}

static FfFormulaValue
value_of_text (const char *text)
{
  FfFormulaValue value = { .type = FF_FORMULA_TEXT, .text = text };

  if (text != NULL && ff_decimal_parse_exact (text, -1, &value.number))
    value.type = FF_FORMULA_NUMBER;
  return value;
}

static FfFormulaValue
value_of_data (const FfData *data, const char *key)
{
  FfDatum datum = { 0 };

  if (!ff_data_find (data, key, &datum))
    return value_of_text (NULL);
  if (datum.kind == FF_DATUM_BOOLEAN)
    return (FfFormulaValue){ FF_FORMULA_TRUTH, .truth = g_str_equal (datum.text, "true") };
  if (g_str_equal (datum.text, "inf"))
    return (FfFormulaValue){ FF_FORMULA_NUMBER, FF_DECIMAL_UNLIMITED, datum.text };
  return value_of_text (datum.text);
}

static FfFormulaValue
value_of_node (const FfNode *node, const Column *column)
{
  switch (column->kind)
    {
    case COLUMN_ID:
    case COLUMN_END:
      return value_of_text (node->id);
    case COLUMN_NOTE:
      return value_of_text (node->note);
    case COLUMN_HAS_LINK:
      return (FfFormulaValue){ FF_FORMULA_TRUTH, .truth = node->links[column->link] != NULL };
    case COLUMN_DATA:
      return value_of_data (node->data, column->key);
    default:
      return value_of_text (node->label);
    }
}

static FfFormulaValue
value_of_arc (const FfNetwork *network, const FfArc *arc, const Column *column)
{
  if (column->kind == COLUMN_END || column->kind == COLUMN_END_LABEL)
    return value_of_node (ff_network_node (network, column->is_head ? arc->to : arc->from), column);
  if (column->kind == COLUMN_DATA)
    return value_of_data (arc->data, column->key);
  return value_of_text (column->kind == COLUMN_LABEL ? arc->label : arc->note);
}

static gboolean
read_cell (gconstpointer row, guint index, FfFormulaValue *value, GError **error)
{
  const Query *query = row;
  const FfNetwork *network = query->network;
  const Column *column = &g_array_index (query->columns, Column, index);

  if (column->kind != COLUMN_QUANTITY)
    *value = query->owner == FF_OWNER_ARC
                 ? value_of_arc (network, ff_network_arc (network, query->item), column)
                 : value_of_node (ff_network_node (network, query->item), column);
  else if (link_of (query, column) != NULL)
    *value = (FfFormulaValue){ FF_FORMULA_NUMBER, ff_link_at (link_of (query, column),
                                                              column->quantity, query->step) };
  return TRUE;
}

/* Takes @formula. FALSE if that is NULL. */
static gboolean
set_formula (Query *query, FfFormula *formula)
{
  query->formula = formula;
  for (guint i = 0; formula != NULL && i < query->columns->len; i++)
    if (g_array_index (query->columns, Column, i).kind == COLUMN_QUANTITY &&
        ff_formula_uses (formula, i))
      g_array_append_val (query->profiles, g_array_index (query->columns, Column, i));
  return formula != NULL;
}

/* The next step at which anything that the formula reads changes, or FF_NONE. */
static guint
next_change (const Query *query)
{
  guint next = FF_NONE;

  for (guint i = 0; i < query->profiles->len; i++)
    {
      const Column *column = &g_array_index (query->profiles, Column, i);
      const FfLink *link = link_of (query, column);
      const FfProfile *profile = link != NULL ? link->profiles[column->quantity] : NULL;
      const guint piece = profile != NULL ? ff_profile_find (profile, query->step) + 1 : 0;

      if (profile != NULL && piece < ff_profile_n_pieces (profile))
        next = MIN (next, ff_profile_piece (profile, piece).step);
    }
  return next;
}

static void
name_item (const Query *query, GError **error)
{
  g_autofree char *name =
      query->owner == FF_OWNER_ARC
          ? ff_network_describe_link (query->network, (FfLinkRef){ FF_LINK_ARC, query->item })
          : g_strdup (ff_node_name (ff_network_node (query->network, query->item)));

  g_prefix_error (error, "%s: ", name);
}

GArray *
ff_query_select (const FfNetwork *network, FfOwner owner, const char *condition,
                 FfFormulaPlace *place, GError **error)
{
  g_auto (Query) query = query_for (network, owner);
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (guint));
  const guint n_items =
      owner == FF_OWNER_ARC ? ff_network_n_arcs (network) : ff_network_n_nodes (network);

  if (!set_formula (&query, ff_formula_parse (condition, names_of (&query), place, error)))
    return NULL;
  for (query.item = 0; query.item < n_items; query.item++)
    {
      gboolean holds = FALSE;

      for (query.step = 0; !holds && query.step <= network->horizon;
           query.step = next_change (&query))
        if (!ff_formula_test (query.formula, read_cell, &query, &holds, place, error))
          {
            name_item (&query, error);
            return NULL;
          }
      if (holds)
        g_array_append_val (items, query.item);
    }
  return g_steal_pointer (&items);
}

static gboolean
assign_quantity (Query *query, const Column *target, FfNetwork *edited, guint *n_skipped,
                 FfFormulaPlace *place, GError **error)
{
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  g_autoptr (FfProfile) profile = NULL;

  for (; query->step != FF_NONE; query->step = next_change (query))
    {
      FfFormulaValue value;

      if (!ff_formula_evaluate_number (query->formula, read_cell, query, &value, place, error))
        return FALSE;
      if (value.type == FF_FORMULA_EMPTY)
        {
          (*n_skipped)++;
          return TRUE;
        }
      if (!ff_quantity_check (target->quantity, &value.number, error))
        {
          g_prefix_error (error, "%s: ", ff_quantity_key (target->quantity));
          return FALSE;
        }
      g_array_append_vals (pieces, &(FfPiece){ query->step, value.number }, 1);
    }
  if (target->link != FF_LINK_ARC &&
      !ff_edit_set_node_link (edited, query->item, target->link, TRUE, error))
    return FALSE;
  profile = ff_profile_new (&g_array_index (pieces, FfPiece, 0), pieces->len);
  ff_link_set_profile (ff_network_edit_link (edited, (FfLinkRef){ target->link, query->item }),
                       target->quantity, profile);
  return TRUE;
}

static gboolean
assign_text (const Query *query, const Column *target, FfNetwork *edited, FfFormulaPlace *place,
             GError **error)
{
  FfArc *arc = query->owner == FF_OWNER_ARC ? ff_network_edit_arc (edited, query->item) : NULL;
  FfNode *node = arc == NULL ? ff_network_edit_node (edited, query->item) : NULL;
  g_autofree char *number = NULL;
  FfDatum datum = { target->key, FF_DATUM_TEXT, NULL };
  FfFormulaValue value;

  if (!ff_formula_evaluate (query->formula, read_cell, query, &value, place, error))
    return FALSE;
  if (value.type == FF_FORMULA_TRUTH)
    datum = (FfDatum){ target->key, FF_DATUM_BOOLEAN, value.truth ? "true" : "false" };
  else if (value.type == FF_FORMULA_NUMBER)
    {
      number = ff_decimal_to_string (value.number);
      datum = (FfDatum){ target->key, FF_DATUM_NUMBER, value.text != NULL ? value.text : number };
    }
  else
    datum.text = value.text;

  if (target->kind == COLUMN_DATA)
    ff_data_put (arc != NULL ? &arc->data : &node->data, datum);
  else if (target->kind == COLUMN_LABEL)
    ff_text_set (arc != NULL ? &arc->label : &node->label, datum.text);
  else
    ff_text_set (arc != NULL ? &arc->note : &node->note, datum.text);
  return TRUE;
}

static gboolean
assign (Query *query, const Column *target, FfNetwork *edited, guint *n_skipped,
        FfFormulaPlace *place, GError **error)
{
  const gboolean is_profile =
      target->kind == COLUMN_QUANTITY && ff_quantity_info (target->quantity)->is_profile;
  gboolean holds = FALSE;

  query->step = 0;
  if (!is_profile && next_change (query) != FF_NONE)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("the formula uses a value that changes over time, but the column "
                             "holds only one"));
      return FALSE;
    }
  if (target->kind == COLUMN_QUANTITY)
    return assign_quantity (query, target, edited, n_skipped, place, error);
  if (target->kind == COLUMN_HAS_LINK)
    return ff_formula_test (query->formula, read_cell, query, &holds, place, error) &&
           ff_edit_set_node_link (edited, query->item, target->link, holds, error);
  return assign_text (query, target, edited, place, error);
}

FfNetwork *
ff_query_assign (const FfNetwork *network, FfOwner owner, const GArray *items,
                 const char *assignment, guint *n_skipped, FfFormulaPlace *place, GError **error)
{
  g_auto (Query) query = query_for (network, owner);
  g_autoptr (FfNetwork) edited = ff_network_copy (network);
  const Column *target;
  guint index = 0;

  *n_skipped = 0;
  if (place != NULL)
    *place = (FfFormulaPlace){ 0, (guint) strlen (assignment) };
  if (!set_formula (&query, ff_formula_parse_assignment (assignment, names_of (&query), &index,
                                                         place, error)))
    return NULL;
  target = &g_array_index (query.columns, Column, index);
  if (target->kind == COLUMN_ID || target->kind == COLUMN_END || target->kind == COLUMN_END_LABEL)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("“%s” cannot be set by a formula"),
                   names_of (&query)[index]);
      return NULL;
    }
  for (guint i = 0; i < items->len; i++)
    {
      query.item = g_array_index (items, guint, i);
      if (!assign (&query, target, edited, n_skipped, place, error))
        {
          name_item (&query, error);
          return NULL;
        }
    }
  return g_steal_pointer (&edited);
}
