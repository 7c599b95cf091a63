#include "app/import/ff-import-values.h"

#include "app/formula/ff-formula-entry.h"
#include "app/import/ff-import-columns.h"

#include <glib/gi18n.h>

/* One quantity. Its list has the offered columns, then a formula, and then no column. */
typedef struct
{
  GtkLabel *label;
  GtkDropDown *list;
  GtkEditable *formula;
  gboolean is_by_hand;
  gboolean has_natural;
} Row;

struct _FfImportValues
{
  GtkGrid parent_instance;

  Row rows[FF_N_LINK_QUANTITIES];
  GArray *offered; /* of guint columns; NULL until a table has been read */
  GStrv names;     /* of all its columns */
  gboolean filling;
};

G_DEFINE_FINAL_TYPE (FfImportValues, ff_import_values, GTK_TYPE_GRID)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static gboolean
asks_for_formula (FfImportValues *self, const Row *row)
{
  return self->offered != NULL && gtk_drop_down_get_selected (row->list) == self->offered->len;
}

static void
on_changed (FfImportValues *self)
{
  if (!self->filling)
    g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_selected (FfImportValues *self, GParamSpec *property, GtkDropDown *list)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      Row *row = &self->rows[quantity];

      if (self->filling || row->list != list)
        continue;
      row->is_by_hand = TRUE;
      gtk_widget_set_visible (GTK_WIDGET (row->formula), asks_for_formula (self, row));
      on_changed (self);
    }
}

void
ff_import_values_reset (FfImportValues *self)
{
  self->filling = TRUE;
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      Row *row = &self->rows[quantity];

      gtk_drop_down_set_model (row->list, NULL);
      gtk_editable_set_text (row->formula, "");
      gtk_widget_set_visible (GTK_WIDGET (row->formula), FALSE);
      row->is_by_hand = FALSE;
    }
  g_clear_pointer (&self->offered, g_array_unref);
  g_clear_pointer (&self->names, g_strfreev);
  self->filling = FALSE;
}

static void
offer_columns (FfImportValues *self, const FfImportOutcome *outcome)
{
  const FfSheet *arcs = outcome->source->arcs;
  g_autoptr (GtkStringList) choices = gtk_string_list_new (NULL);

  self->offered = g_array_ref (outcome->numeric_columns);
  self->names = g_new0 (char *, ff_sheet_n_columns (arcs) + 1);
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    self->names[column] = g_strdup (ff_sheet_column (arcs, column)->name);
  for (guint i = 0; i < self->offered->len; i++)
    gtk_string_list_append (choices, self->names[g_array_index (self->offered, guint, i)]);
  gtk_string_list_append (choices, _("A number or formula"));
  gtk_string_list_append (choices, _("No column"));
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    gtk_drop_down_set_model (self->rows[quantity].list, G_LIST_MODEL (choices));
}

void
ff_import_values_show (FfImportValues *self, const FfImportOutcome *outcome)
{
  self->filling = TRUE;
  if (self->offered == NULL)
    offer_columns (self, outcome);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      Row *row = &self->rows[quantity];
      const guint column = outcome->import != NULL ? outcome->import->origins[quantity].column
                                                   : outcome->natural[quantity];
      guint selected = self->offered->len + 1;

      if (row->is_by_hand)
        continue;
      for (guint i = 0; i < self->offered->len; i++)
        if (g_array_index (self->offered, guint, i) == column)
          selected = i;
      row->has_natural = column != FF_NONE;
      gtk_drop_down_set_selected (row->list, selected);
    }
  self->filling = FALSE;
}

gboolean
ff_import_values_check_formula (FfImportValues *self, GtkEditable *entry, const char *name,
                                GError **error)
{
  FfFormulaPlace place = { 0 };
  g_autoptr (FfFormula) formula = NULL;

  if (self->names == NULL)
    return TRUE;
  formula = ff_formula_parse (gtk_editable_get_text (entry), (const char *const *) self->names,
                              &place, error);
  ff_formula_entry_mark (entry, formula == NULL ? &place : NULL);
  g_prefix_error (error, "%s: ", name);
  return formula != NULL;
}

static gboolean
read_row (FfImportValues *self, FfQuantity quantity, char **value, GError **error)
{
  const Row *row = &self->rows[quantity];
  const guint selected = gtk_drop_down_get_selected (row->list);
  const char *text = gtk_editable_get_text (row->formula);
  FfDecimal number;

  ff_formula_entry_mark (row->formula, NULL);
  if (selected < self->offered->len)
    *value = g_strdup (self->names[g_array_index (self->offered, guint, selected)]);
  else if (!asks_for_formula (self, row) || ff_formula_entry_is_blank (row->formula))
    *value = row->has_natural ? ff_decimal_to_string (ff_quantity_default (quantity)) : NULL;
  /* Unlike a formula, a plain number can have the locale's decimal mark. */
  else if (ff_quantity_parse_typed (FF_QUANTITY_NUMBER, text, &number, NULL))
    *value = ff_decimal_to_string (number);
  else if (ff_import_values_check_formula (self, row->formula, gtk_label_get_text (row->label),
                                           error))
    *value = g_strdup (text);
  else
    return FALSE;
  return TRUE;
}

gboolean
ff_import_values_read (FfImportValues *self, FfMapping *mapping, GError **error)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (self->rows[quantity].is_by_hand &&
        !read_row (self, quantity, &mapping->values[quantity], error))
      return FALSE;
  return TRUE;
}

static void
ff_import_values_dispose (GObject *object)
{
  FfImportValues *self = FF_IMPORT_VALUES (object);

  self->filling = TRUE;
  g_clear_pointer (&self->offered, g_array_unref);
  g_clear_pointer (&self->names, g_strfreev);
  G_OBJECT_CLASS (ff_import_values_parent_class)->dispose (object);
}

static void
ff_import_values_class_init (FfImportValuesClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ff_import_values_dispose;
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_IMPORT_VALUES, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
}

static void
add_row (FfImportValues *self, FfQuantity quantity, int top)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);
  g_autofree char *list_name = g_strconcat (info->key, "_column", NULL);
  g_autofree char *formula_name = g_strconcat (info->key, "_formula", NULL);
  Row *row = &self->rows[quantity];

  row->label = g_object_new (GTK_TYPE_LABEL, "label", _(info->import_label), "use-underline", TRUE,
                             "xalign", 0.0, NULL);
  row->list =
      ff_column_drop_down_new (list_name, gtk_label_get_text (row->label), _(info->import_help));
  row->formula =
      g_object_new (GTK_TYPE_ENTRY, "name", formula_name, "width-chars", 5, "max-width-chars", 5,
                    "placeholder-text", _("such as lanes * 1800"), "tooltip-text",
                    _("One number for every arc, or a formula of columns"), "visible", FALSE, NULL);
  gtk_label_set_mnemonic_widget (row->label, GTK_WIDGET (row->list));
  gtk_accessible_update_property (GTK_ACCESSIBLE (row->formula), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gtk_label_get_text (row->label), -1);
  g_signal_connect_swapped (row->list, "notify::selected", G_CALLBACK (on_selected), self);
  g_signal_connect_swapped (row->formula, "changed", G_CALLBACK (on_changed), self);
  gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (row->label), 0, top, 1, 1);
  gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (row->list), 1, top, 1, 1);
  gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (row->formula), 1, top + 1, 1, 1);
}

static void
ff_import_values_init (FfImportValues *self)
{
  g_object_set (self, "row-spacing", 4, "column-spacing", 12, NULL);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    add_row (self, quantity, 2 * (int) quantity);
}
