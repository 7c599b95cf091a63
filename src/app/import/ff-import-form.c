#include "app/import/ff-import-form.h"

#include "app/common/ff-style.h"
#include "app/formula/ff-formula-entry.h"
#include "app/import/ff-import-values.h"
#include "io/import/ff-import-summary.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* The rows of the "rounding" drop-down. */
static const struct
{
  const char *title;
  gboolean to_nearest;
} roundings[] = { { N_("Round up"), FALSE }, { N_("To nearest"), TRUE } };

struct _FfImportForm
{
  AdwBin parent_instance;

  FfImportValues *values;
  GtkEditable *step;
  GtkDropDown *rounding;
  GtkEditable *capacity_per;
  GtkEditable *sources;
  GtkEditable *sinks;
  GtkEditable *amount;
  GtkEditable *horizon;
  GtkLabel *advice;
  GtkCheckButton *wait;
  GtkLabel *distortion;
  GtkButton *propose;
  GtkEditable *where;

  FfDecimal proposed_step;
  gboolean wait_is_by_hand;
  gboolean filling;
};

G_DEFINE_FINAL_TYPE (FfImportForm, ff_import_form, ADW_TYPE_BIN)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
on_changed (FfImportForm *self)
{
  if (!self->filling)
    g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_wait_toggled (FfImportForm *self)
{
  self->wait_is_by_hand |= !self->filling;
  on_changed (self);
}

static void
on_proposal_taken (FfImportForm *self)
{
  g_autofree char *text = ff_decimal_format (self->proposed_step);

  gtk_editable_set_text (self->step, text);
  gtk_widget_grab_focus (GTK_WIDGET (self->step));
}

static void
set_placeholder (GtkEditable *entry, FfDecimal value)
{
  g_autofree char *text = ff_decimal_format (value);

  gtk_entry_set_placeholder_text (GTK_ENTRY (entry), text);
}

static void
show_distortion (FfImportForm *self, const FfImport *import, const FfImportSource *source)
{
  g_autofree char *distortion = ff_import_describe_distortion (import, source);
  g_autofree char *step = ff_decimal_format (import->proposed_step);
  g_autofree char *proposal = g_strdup_printf (_("Use a Step of %s"), step);

  self->proposed_step = import->proposed_step;
  gtk_label_set_text (self->distortion, distortion != NULL ? distortion : "");
  gtk_widget_set_visible (GTK_WIDGET (self->distortion), distortion != NULL);
  gtk_button_set_label (self->propose, proposal);
  gtk_widget_set_visible (GTK_WIDGET (self->propose),
                          ff_decimal_sign (import->proposed_step) > 0 &&
                              ff_decimal_compare (import->proposed_step, import->step) < 0);
}

static void
show_problem (FfImportForm *self, const FfImport *import)
{
  const FfNetwork *network = import->network;
  const char *from_table = _("from the table");

  gtk_entry_set_placeholder_text (GTK_ENTRY (self->sources),
                                  import->supply.table != NULL ? from_table : NULL);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->sinks),
                                  import->demand.table != NULL ? from_table : NULL);
  if (ff_network_amount_kind (network) == FF_AMOUNT_LEAST)
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->amount), _("what is asked for"));
  else
    set_placeholder (self->amount, network->amount);
  set_placeholder (self->horizon, ff_decimal_from_int (network->horizon));
}

void
ff_import_form_show (FfImportForm *self, const FfImportOutcome *outcome)
{
  const FfImport *import = outcome->import;
  g_autofree char *advice = import != NULL ? ff_import_describe_horizon (import) : NULL;

  ff_import_values_show (self->values, outcome);
  self->filling = TRUE;
  gtk_check_button_set_active (self->wait, outcome->wait);
  self->filling = FALSE;
  gtk_label_set_text (self->advice, advice != NULL ? advice
                                                   : _("Click a source and a sink in the drawing, "
                                                       "or leave them for later."));
  if (import == NULL)
    return;
  set_placeholder (self->step, import->step);
  show_problem (self, import);
  show_distortion (self, import, outcome->source);
  if (ff_decimal_sign (import->capacity_per) > 0)
    set_placeholder (self->capacity_per, import->capacity_per);
  else
    /* Translators: completes "Capacity per". */
    gtk_entry_set_placeholder_text (GTK_ENTRY (self->capacity_per), C_("unit of time", "step"));
}

void
ff_import_form_forget_columns (FfImportForm *self)
{
  ff_import_values_reset (self->values);
}

void
ff_import_form_reset (FfImportForm *self)
{
  GtkEditable *const entries[] = { self->step,   self->capacity_per, self->sources, self->sinks,
                                   self->amount, self->horizon,      self->where };

  self->filling = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    gtk_editable_set_text (entries[i], "");
  ff_import_values_reset (self->values);
  self->wait_is_by_hand = FALSE;
  self->filling = FALSE;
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

/* Leaves @value alone if the field is empty. */
static gboolean
read_number (GtkEditable *entry, const char *name, FfQuantity quantity, gboolean positive,
             FfDecimal *value, GError **error)
{
  const char *text = gtk_editable_get_text (entry);
  gboolean valid = TRUE;

  if (!ff_formula_entry_is_blank (entry))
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
read_filter (FfImportForm *self, FfMapping *mapping, GError **error)
{
  ff_formula_entry_mark (self->where, NULL);
  if (ff_formula_entry_is_blank (self->where))
    return TRUE;
  mapping->where = g_strdup (gtk_editable_get_text (self->where));
  return ff_import_values_check_formula (self->values, self->where, _("Only rows where"), error);
}

gboolean
ff_import_form_read (FfImportForm *self, FfImportRequest *request, GError **error)
{
  FfMapping *mapping = &request->mapping;
  FfDecimal horizon = FF_DECIMAL_UNLIMITED;

  if (!ff_import_values_read (self->values, mapping, error) ||
      !read_filter (self, mapping, error) ||
      !read_number (self->step, _("Step length"), FF_QUANTITY_NUMBER, TRUE, &mapping->step,
                    error) ||
      !read_number (self->capacity_per, _("Capacity per"), FF_QUANTITY_NUMBER, TRUE,
                    &mapping->capacity_per, error) ||
      !read_number (self->amount, _("Amount"), FF_QUANTITY_AMOUNT, FALSE, &mapping->amount,
                    error) ||
      !read_number (self->horizon, _("Horizon"), FF_QUANTITY_HORIZON, FALSE, &horizon, error))
    return FALSE;
  mapping->adapt = TRUE;
  mapping->wait = gtk_check_button_get_active (self->wait);
  request->wait_on_roads = !self->wait_is_by_hand;
  mapping->round_to_nearest = roundings[gtk_drop_down_get_selected (self->rounding)].to_nearest;
  mapping->sources = split_names (self->sources);
  mapping->sinks = split_names (self->sinks);
  /* An empty list would count as terminals that were named by hand. */
  if (*mapping->sources == NULL)
    g_clear_pointer (&mapping->sources, g_strfreev);
  if (*mapping->sinks == NULL)
    g_clear_pointer (&mapping->sinks, g_strfreev);
  mapping->has_horizon = !horizon.unlimited;
  mapping->horizon = (guint) horizon.units;
  return TRUE;
}

static void
ff_import_form_dispose (GObject *object)
{
  FfImportForm *self = FF_IMPORT_FORM (object);

  self->filling = TRUE;
  G_OBJECT_CLASS (ff_import_form_parent_class)->dispose (object);
}

static void
ff_import_form_class_init (FfImportFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_import_form_dispose;
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_IMPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);

  g_type_ensure (FF_TYPE_IMPORT_VALUES);
  ff_set_template (widget_class, "import/ff-import-form.ui");
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, values);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, wait);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, distortion);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, propose);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, where);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, step);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, rounding);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, capacity_per);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, sources);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, sinks);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, amount);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, horizon);
  gtk_widget_class_bind_template_child (widget_class, FfImportForm, advice);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_wait_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_proposal_taken);
}

static void
ff_import_form_init (FfImportForm *self)
{
  self->filling = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (roundings); i++)
    gtk_string_list_append (GTK_STRING_LIST (gtk_drop_down_get_model (self->rounding)),
                            _(roundings[i].title));
  self->filling = FALSE;
}
