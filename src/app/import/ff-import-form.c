#include "app/import/ff-import-form.h"

#include "app/common/ff-style.h"
#include "io/import/ff-import-summary.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* The row of the grid in ff-import-form.ui above which the quantities are inserted. */
#define FIRST_QUANTITY_ROW 7

/* The rows of the "rounding" drop-down. */
static const struct
{
  const char *title;
  gboolean to_nearest;
} roundings[] = { { N_("Round up"), FALSE }, { N_("To nearest"), TRUE } };

struct _FfImportForm
{
  AdwBin parent_instance;

  GtkGrid *grid;
  /* By FfQuantity. The last choice of each list is a constant. */
  GtkLabel *labels[FF_N_LINK_QUANTITIES];
  GtkDropDown *columns[FF_N_LINK_QUANTITIES];
  GtkEditable *constants[FF_N_LINK_QUANTITIES];
  GtkEditable *step;
  GtkDropDown *rounding;
  GtkEditable *capacity_per;
  GtkEditable *sources;
  GtkEditable *sinks;
  GtkEditable *amount;
  GtkEditable *horizon;
  GtkLabel *advice;

  GtkStringList *choices; /* NULL until a file has been read */
  gboolean has_natural[FF_N_LINK_QUANTITIES];
  gboolean filling;
};

G_DEFINE_FINAL_TYPE (FfImportForm, ff_import_form, ADW_TYPE_BIN)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

/* The name of the chosen column, or NULL for a constant. */
static const char *
chosen_column (FfImportForm *self, FfQuantity quantity)
{
  const guint selected = gtk_drop_down_get_selected (self->columns[quantity]);

  if (self->choices == NULL ||
      selected >= g_list_model_get_n_items (G_LIST_MODEL (self->choices)) - 1)
    return NULL;
  return gtk_string_list_get_string (self->choices, selected);
}

static void
show_constants (FfImportForm *self)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    gtk_widget_set_visible (GTK_WIDGET (self->constants[quantity]),
                            self->choices != NULL && chosen_column (self, quantity) == NULL);
}

static void
on_changed (FfImportForm *self)
{
  if (self->filling)
    return;
  show_constants (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
set_placeholder (GtkEditable *entry, FfDecimal value)
{
  g_autofree char *text = ff_decimal_format (value);

  gtk_entry_set_placeholder_text (GTK_ENTRY (entry), text);
}

static void
offer_columns (FfImportForm *self, const FfImportOutcome *outcome)
{
  const GArray *offered = outcome->numeric_columns;

  self->filling = TRUE;
  self->choices = gtk_string_list_new (NULL);
  for (guint i = 0; i < offered->len; i++)
    gtk_string_list_append (
        self->choices,
        ff_sheet_column (outcome->source->arcs, g_array_index (offered, guint, i))->name);
  /* Translators: in a list of columns, the same number for every arc. */
  gtk_string_list_append (self->choices, _("A constant"));

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      guint selected = 0;

      while (selected < offered->len &&
             g_array_index (offered, guint, selected) != outcome->natural[quantity])
        selected++;
      self->has_natural[quantity] = outcome->natural[quantity] != FF_NONE;
      gtk_drop_down_set_model (self->columns[quantity], G_LIST_MODEL (self->choices));
      gtk_drop_down_set_selected (self->columns[quantity], selected);
      set_placeholder (self->constants[quantity], ff_quantity_default (quantity));
    }
  self->filling = FALSE;
  show_constants (self);
}

void
ff_import_form_show (FfImportForm *self, const FfImportOutcome *outcome)
{
  const FfImport *import = outcome->import;
  g_autofree char *advice = import != NULL ? ff_import_describe_horizon (import) : NULL;

  if (self->choices == NULL)
    offer_columns (self, outcome);
  gtk_label_set_text (self->advice, advice != NULL ? advice
                                                   : _("Click a source and a sink in the drawing, "
                                                       "or leave them for later."));
  if (import == NULL)
    return;
  set_placeholder (self->step, import->step);
  set_placeholder (self->horizon, ff_decimal_from_int (import->network->horizon));
  if (ff_decimal_sign (import->capacity_per) > 0)
    set_placeholder (self->capacity_per, import->capacity_per);
  else
    /* Translators: completes "Capacity per". */
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->capacity_per), _("step"));
}

void
ff_import_form_reset (FfImportForm *self)
{
  GtkEditable *const entries[] = { self->step,  self->capacity_per, self->sources,
                                   self->sinks, self->amount,       self->horizon };

  self->filling = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    gtk_editable_set_text (entries[i], "");
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      gtk_drop_down_set_model (self->columns[quantity], NULL);
      gtk_editable_set_text (self->constants[quantity], "");
    }
  g_clear_object (&self->choices);
  self->filling = FALSE;
  show_constants (self);
}

/* Names are separated by commas, and one that holds a comma stands in quotes. */
static GStrv
split_names (GtkEditable *entry)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (const char *at = gtk_editable_get_text (entry); *(at += strspn (at, ", ")) != '\0';)
    {
      const gboolean quoted = *at == '"';
      const gsize length = strcspn (at + quoted, quoted ? "\"" : ",");
      g_autofree char *name = g_strndup (at + quoted, length);

      g_strv_builder_add (names, quoted ? name : g_strchomp (name));
      at += quoted + (gssize) length;
      at += *at == '"';
    }
  return g_strv_builder_end (names);
}

static void
append_name (GString *list, const char *name)
{
  const gboolean plain =
      strchr (name, ',') == NULL && *name != ' ' && !g_str_has_suffix (name, " ");

  g_string_append_printf (list, plain ? "%s%s" : "%s\"%s\"", list->len > 0 ? ", " : "", name);
}

void
ff_import_form_pick_terminal (FfImportForm *self, const char *id)
{
  g_auto (GStrv) sources = split_names (self->sources);
  g_auto (GStrv) sinks = split_names (self->sinks);
  g_autoptr (GString) list = g_string_new (NULL);
  const gboolean is_source = g_strv_contains ((const char *const *) sources, id);
  const gboolean is_sink = g_strv_contains ((const char *const *) sinks, id);
  const gboolean to_sources = is_source || (!is_sink && *sources == NULL);

  if (!is_source && !is_sink)
    append_name (list, id);
  else
    for (GStrv name = is_source ? sources : sinks; *name != NULL; name++)
      if (!g_str_equal (*name, id))
        append_name (list, *name);
  gtk_editable_set_text (to_sources ? self->sources : self->sinks, list->str);
}

/* Leaves @value alone if the field is empty or hidden. */
static gboolean
read_number (GtkEditable *entry, const char *name, FfQuantity quantity, gboolean positive,
             FfDecimal *value, GError **error)
{
  const char *text = gtk_editable_get_text (entry);
  gboolean valid = TRUE;

  if (gtk_widget_get_visible (GTK_WIDGET (entry)) && text[strspn (text, " ")] != '\0')
    {
      valid = ff_quantity_parse_typed (quantity, text, value, error);
      if (valid && positive && ff_decimal_sign (*value) <= 0)
        {
          g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("must be greater than 0"));
          valid = FALSE;
        }
    }
  ff_set_css_class (entry, "error", !valid);
  if (!valid)
    g_prefix_error (error, "%s: ", name);
  return valid;
}

static gboolean
read_values (FfImportForm *self, FfMapping *mapping, GError **error)
{
  if (self->choices == NULL)
    return TRUE;
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      const char *column = chosen_column (self, quantity);
      FfDecimal constant = ff_quantity_default (quantity);

      /* A time need not be whole until it is divided into steps. */
      if (!read_number (self->constants[quantity], gtk_label_get_text (self->labels[quantity]),
                        quantity == FF_QUANTITY_TRANSIT ? FF_QUANTITY_NUMBER : quantity, FALSE,
                        &constant, error))
        return FALSE;
      /* Where the file has no natural column either, an empty field asks for nothing. */
      if (column != NULL)
        mapping->values[quantity] = g_strdup (column);
      else if (self->has_natural[quantity] ||
               *gtk_editable_get_text (self->constants[quantity]) != '\0')
        mapping->values[quantity] = ff_decimal_to_string (constant);
    }
  return TRUE;
}

gboolean
ff_import_form_read (FfImportForm *self, FfMapping *mapping, GError **error)
{
  FfDecimal horizon = FF_DECIMAL_UNLIMITED;

  if (!read_values (self, mapping, error) ||
      !read_number (self->step, _("Step length"), FF_QUANTITY_NUMBER, TRUE, &mapping->step,
                    error) ||
      !read_number (self->capacity_per, _("Capacity per"), FF_QUANTITY_NUMBER, TRUE,
                    &mapping->capacity_per, error) ||
      !read_number (self->amount, _("Amount"), FF_QUANTITY_AMOUNT, FALSE, &mapping->amount,
                    error) ||
      !read_number (self->horizon, _("Horizon"), FF_QUANTITY_HORIZON, FALSE, &horizon, error))
    return FALSE;
  mapping->adapt = TRUE;
  mapping->round_to_nearest = roundings[gtk_drop_down_get_selected (self->rounding)].to_nearest;
  mapping->sources = split_names (self->sources);
  mapping->sinks = split_names (self->sinks);
  mapping->has_horizon = !horizon.unlimited;
  mapping->horizon = (guint) horizon.units;
  return TRUE;
}

static void
ff_import_form_dispose (GObject *object)
{
  FfImportForm *self = FF_IMPORT_FORM (object);

  self->filling = TRUE;
  g_clear_object (&self->choices);
  G_OBJECT_CLASS (ff_import_form_parent_class)->dispose (object);
}

static void
ff_import_form_class_init (FfImportFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_import_form_dispose;
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_IMPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);

  ff_set_template (widget_class, "import/ff-import-form.ui");
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, grid);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, step);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, rounding);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, capacity_per);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, sources);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, sinks);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, amount);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, horizon);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, advice);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
add_quantity_row (FfImportForm *self, FfQuantity quantity, int row)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);
  g_autofree char *column_name = g_strconcat (info->key, "_column", NULL);
  g_autofree char *constant_name = g_strconcat (info->key, "_constant", NULL);
  g_autoptr (GtkListItemFactory) factory = gtk_builder_list_item_factory_new_from_resource (
      NULL, FF_RESOURCE_PATH "/import/ff-import-choice.ui");
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "spacing", 6, NULL);
  GtkWidget *column = g_object_new (GTK_TYPE_DROP_DOWN, "hexpand", TRUE, "factory", factory, "name",
                                    column_name, "tooltip-text", _(info->import_help), NULL);
  GtkWidget *constant = g_object_new (GTK_TYPE_ENTRY, "name", constant_name, "width-chars", 5,
                                      "max-width-chars", 5, "hexpand", TRUE, "tooltip-text",
                                      _("The same number for every arc"), "visible", FALSE, NULL);
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "label", _(info->import_label), "use-underline",
                                  TRUE, "mnemonic-widget", column, "xalign", 0.0, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (column), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gtk_label_get_text (label), -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (constant), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gtk_label_get_text (label), -1);
  g_signal_connect_swapped (column, "notify::selected", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (constant, "changed", G_CALLBACK (on_changed), self);
  gtk_box_append (GTK_BOX (box), column);
  gtk_box_append (GTK_BOX (box), constant);
  gtk_grid_insert_row (self->grid, row);
  gtk_grid_attach (self->grid, GTK_WIDGET (label), 0, row, 1, 1);
  gtk_grid_attach (self->grid, box, 1, row, 1, 1);
  self->labels[quantity] = label;
  self->columns[quantity] = GTK_DROP_DOWN (column);
  self->constants[quantity] = GTK_EDITABLE (constant);
}

static void
ff_import_form_init (FfImportForm *self)
{
  int row = FIRST_QUANTITY_ROW;

  self->filling = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (roundings); i++)
    gtk_string_list_append (GTK_STRING_LIST (gtk_drop_down_get_model (self->rounding)),
                            _(roundings[i].title));
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    add_quantity_row (self, quantity, row++);
  self->filling = FALSE;
}
