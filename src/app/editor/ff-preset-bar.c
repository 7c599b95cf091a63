#include "app/editor/ff-preset-bar.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/editor/ff-value-entry.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>

typedef enum
{
  NUMBER_FIRST,
  NUMBER_LAST,
  NUMBER_BASE,
  NUMBER_PEAK,
  N_NUMBERS
} Number;

typedef struct
{
  FfPresetBar *bar;
  Number number;
  GtkLabel *title;
  FfValueEntry *entry;
} Input;

struct _FfPresetBar
{
  GtkBox parent_instance;
  GtkToggleButton *buttons[FF_N_PRESETS];
  Input inputs[N_NUMBERS];
  GtkStack *stack;
  GtkLabel *reason;
  FfSubject *subject;
  FfField field;
  FfPreset preset;
};

G_DEFINE_FINAL_TYPE (FfPresetBar, ff_preset_bar, GTK_TYPE_BOX)

/* NULL for a number that the preset does not have. */
static const char *const titles[FF_N_PRESETS][N_NUMBERS] = {
  [FF_PRESET_CONSTANT] = { NC_("preset", "From"), NC_("preset", "To"), NC_("preset", "Value"),
                           NULL },
  [FF_PRESET_RAMP] = { NC_("preset", "From"), NC_("preset", "To"), NC_("preset", "First value"),
                       NC_("preset", "Last value") },
  [FF_PRESET_RUSH_HOUR] = { NC_("preset", "From"), NC_("preset", "To"),
                            NC_("preset", "Usual value"), NC_("preset", "Peak value") },
  [FF_PRESET_CLOSED] = { NC_("preset", "From"), NC_("preset", "To"), NULL, NULL },
  [FF_PRESET_SCALE] = { NC_("preset", "From"), NC_("preset", "To"), NC_("preset", "Scale by"),
                        NULL },
  [FF_PRESET_ADD] = { NC_("preset", "From"), NC_("preset", "To"), NC_("preset", "Add"), NULL },
};

static char *
format_number (FfPresetBar *self, Number number)
{
  const FfNetwork *network = ff_subject_get_network (self->subject);
  const FfPreset *preset = &self->preset;
  const guint step = number == NUMBER_FIRST ? preset->first : preset->last;

  if (number <= NUMBER_LAST)
    return step != FF_NONE ? ff_step_format (network, step) : g_strdup ("");
  return ff_value_format (number == NUMBER_BASE ? preset->base : preset->peak,
                          preset->kind == FF_PRESET_SCALE ? FF_QUANTITY_NUMBER : preset->quantity,
                          network);
}

static void
show_number (FfPresetBar *self, Number number)
{
  g_autofree char *text = format_number (self, number);

  ff_value_entry_show (self->inputs[number].entry, text);
}

static gboolean
take_number (const char *text, gpointer data, GError **error)
{
  const Input *input = data;
  FfPreset *preset = &input->bar->preset;
  const FfNetwork *network = ff_subject_get_network (input->bar->subject);
  gboolean valid;

  if (input->number == NUMBER_FIRST)
    valid = ff_step_parse_typed (&network->clock, text, &preset->first, error);
  else if (input->number == NUMBER_LAST)
    valid = ff_preset_parse_last (preset, network, text, error);
  else
    valid = ff_preset_parse_value (
        preset, network, text, input->number == NUMBER_BASE ? &preset->base : &preset->peak, error);
  if (valid)
    show_number (input->bar, input->number);
  return valid;
}

static void
on_apply (FfPresetBar *self)
{
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < N_NUMBERS; i++)
    if (!ff_value_entry_apply (self->inputs[i].entry))
      return;
  ff_subject_apply_preset (self->subject, self->field, &self->preset, &error);
  ff_reason_show (self->reason, error != NULL ? error->message : NULL);
}

static void
choose (FfPresetBar *self, FfPresetKind kind)
{
  FfFieldValue value;

  if (ff_subject_read (self->subject, self->field, &value) == FF_READING_NONE)
    return;
  self->preset = ff_preset_suggest (kind, self->field.quantity, value.profile,
                                    ff_subject_get_network (self->subject)->horizon);
  for (Number i = 0; i < N_NUMBERS; i++)
    {
      const Input *input = &self->inputs[i];
      const char *title = titles[kind][i];

      show_number (self, i);
      ff_value_entry_revert (input->entry);
      gtk_widget_set_visible (GTK_WIDGET (input->title), title != NULL);
      gtk_widget_set_visible (GTK_WIDGET (input->entry), title != NULL);
      if (title == NULL)
        continue;
      title = g_dpgettext2 (NULL, "preset", title);
      gtk_label_set_text (input->title, title);
      ff_value_entry_describe (input->entry, title,
                               i <= NUMBER_LAST
                                   ? _("A step, or a time of day if the network has a clock")
                                   : ff_field_help (self->field));
    }
  gtk_entry_set_placeholder_text (ff_value_entry_get_entry (self->inputs[NUMBER_LAST].entry),
                                  ff_preset_is_slope (kind) ? NULL : _("For ever"));
  gtk_stack_set_visible_child_name (self->stack, "numbers");
  gtk_widget_grab_focus (
      GTK_WIDGET (self->inputs[kind == FF_PRESET_CONSTANT ? NUMBER_BASE : NUMBER_FIRST].entry));
}

static void
on_clicked (FfPresetBar *self, GtkToggleButton *button)
{
  ff_reason_show (self->reason, NULL);
  if (!gtk_toggle_button_get_active (button))
    {
      gtk_stack_set_visible_child_name (self->stack, "hint");
      return;
    }
  for (FfPresetKind kind = 0; kind < FF_N_PRESETS; kind++)
    if (self->buttons[kind] == button)
      choose (self, kind);
    else
      gtk_toggle_button_set_active (self->buttons[kind], FALSE);
}

#define BIND_CHILD(id, member)                                                                     \
  gtk_widget_class_bind_template_child_full (widget_class, id, FALSE,                              \
                                             G_STRUCT_OFFSET (FfPresetBar, member))

static void
ff_preset_bar_class_init (FfPresetBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_VALUE_ENTRY);
  ff_set_template (widget_class, "editor/ff-preset-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FfPresetBar, stack);
  gtk_widget_class_bind_template_child (widget_class, FfPresetBar, reason);
  BIND_CHILD ("constant", buttons[FF_PRESET_CONSTANT]);
  BIND_CHILD ("ramp", buttons[FF_PRESET_RAMP]);
  BIND_CHILD ("rush_hour", buttons[FF_PRESET_RUSH_HOUR]);
  BIND_CHILD ("closed", buttons[FF_PRESET_CLOSED]);
  BIND_CHILD ("scale", buttons[FF_PRESET_SCALE]);
  BIND_CHILD ("add", buttons[FF_PRESET_ADD]);
  BIND_CHILD ("first_title", inputs[NUMBER_FIRST].title);
  BIND_CHILD ("first_entry", inputs[NUMBER_FIRST].entry);
  BIND_CHILD ("last_title", inputs[NUMBER_LAST].title);
  BIND_CHILD ("last_entry", inputs[NUMBER_LAST].entry);
  BIND_CHILD ("base_title", inputs[NUMBER_BASE].title);
  BIND_CHILD ("base_entry", inputs[NUMBER_BASE].entry);
  BIND_CHILD ("peak_title", inputs[NUMBER_PEAK].title);
  BIND_CHILD ("peak_entry", inputs[NUMBER_PEAK].entry);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_apply);
}

static void
ff_preset_bar_init (FfPresetBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (Number i = 0; i < N_NUMBERS; i++)
    {
      Input *input = &self->inputs[i];

      input->bar = self;
      input->number = i;
      ff_value_entry_set_apply_func (input->entry, take_number, input);
      g_signal_connect_swapped (ff_value_entry_get_entry (input->entry), "activate",
                                G_CALLBACK (on_apply), self);
    }
}

void
ff_preset_bar_attach (FfPresetBar *self, FfSubject *subject, FfField field)
{
  self->subject = ff_hold (self, subject);
  self->field = field;
  gtk_widget_set_visible (GTK_WIDGET (self->buttons[FF_PRESET_CLOSED]),
                          field.quantity == FF_QUANTITY_CAPACITY);
}
