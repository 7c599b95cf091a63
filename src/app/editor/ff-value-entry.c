#include "app/editor/ff-value-entry.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-style.h"

struct _FfValueEntry
{
  GtkBox parent_instance;
  GtkEntry *entry;
  GtkLabel *summary;
  GtkLabel *reason;
  FfApplyFunc apply;
  gpointer data;
  char *in_force;
  gboolean typed; /* since the text was last shown or applied */
};

G_DEFINE_FINAL_TYPE (FfValueEntry, ff_value_entry, GTK_TYPE_BOX)

void
ff_editor_set_visible (GtkWidget *widget, gboolean visible)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  if (!visible && focus != NULL && gtk_widget_is_ancestor (focus, widget))
    gtk_root_set_focus (root, NULL);
  gtk_widget_set_visible (widget, visible);
}

void
ff_reason_show (GtkLabel *label, const char *reason)
{
  gtk_widget_set_visible (GTK_WIDGET (label), reason != NULL);
  if (reason != NULL)
    {
      g_autoptr (GString) sentence = g_string_new (g_utf8_next_char (reason));

      g_string_prepend_unichar (sentence, g_unichar_totitle (g_utf8_get_char (reason)));
      gtk_label_set_text (label, sentence->str);
    }
}

static void
mark (FfValueEntry *self, const char *reason)
{
  GtkAccessible *entry = GTK_ACCESSIBLE (self->entry);

  if (reason == NULL && ff_value_entry_get_reason (self) == NULL)
    return;
  ff_reason_show (self->reason, reason);
  if (reason != NULL)
    gtk_widget_add_css_class (GTK_WIDGET (entry), "error");
  else
    gtk_widget_remove_css_class (GTK_WIDGET (entry), "error");
  gtk_accessible_update_state (
      entry, GTK_ACCESSIBLE_STATE_INVALID,
      reason != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
  ff_describe (entry, reason);
}

static void
on_changed (FfValueEntry *self)
{
  self->typed = TRUE;
}

static void
on_activate (FfValueEntry *self)
{
  ff_value_entry_apply (self);
  gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
}

static void
on_leave (FfValueEntry *self)
{
  GtkEditable *text = gtk_editable_get_delegate (GTK_EDITABLE (self->entry));

  /* "leave" also comes when the whole window loses the keyboard. The entry is then still the
   * focus widget. */
  if (ff_value_entry_apply (self) && !gtk_widget_is_focus (GTK_WIDGET (text)))
    gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, 0);
}

static gboolean
on_key (FfValueEntry *self, guint keyval)
{
  if (keyval != GDK_KEY_Escape || !self->typed)
    return GDK_EVENT_PROPAGATE;
  ff_value_entry_revert (self);
  gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
  return GDK_EVENT_STOP;
}

/* GtkText takes Ctrl+Z even when it has nothing to undo. Once a value is applied, the key is meant
 * for the document. */
static gboolean
activate_unless_typing (GtkWidget *widget, GVariant *arguments, gpointer action)
{
  return !FF_VALUE_ENTRY (widget)->typed && gtk_widget_activate_action (widget, action, NULL);
}

static void
add_history_key (FfValueEntry *self, const char *trigger, const char *action)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (
          gtk_shortcut_trigger_parse_string (trigger),
          gtk_callback_action_new (activate_unless_typing, g_strdup (action), g_free)));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}

static void
ff_value_entry_finalize (GObject *object)
{
  g_free (FF_VALUE_ENTRY (object)->in_force);
  G_OBJECT_CLASS (ff_value_entry_parent_class)->finalize (object);
}

static gboolean
ff_value_entry_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (FF_VALUE_ENTRY (widget)->entry));
}

static void
ff_value_entry_class_init (FfValueEntryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_value_entry_finalize;
  widget_class->grab_focus = ff_value_entry_grab_focus;
  ff_set_template (widget_class, "editor/ff-value-entry.ui");
  gtk_widget_class_bind_template_child (widget_class, FfValueEntry, entry);
  gtk_widget_class_bind_template_child (widget_class, FfValueEntry, summary);
  gtk_widget_class_bind_template_child (widget_class, FfValueEntry, reason);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_value_entry_init (FfValueEntry *self)
{
  self->in_force = g_strdup ("");
  gtk_widget_init_template (GTK_WIDGET (self));
  add_history_key (self, "<Control>z", "win.undo");
  add_history_key (self, "<Control><Shift>z|<Control>y", "win.redo");
}

void
ff_value_entry_set_apply_func (FfValueEntry *self, FfApplyFunc apply, gpointer data)
{
  self->apply = apply;
  self->data = data;
}

GtkEntry *
ff_value_entry_get_entry (FfValueEntry *self)
{
  return self->entry;
}

void
ff_value_entry_describe (FfValueEntry *self, const char *name, const char *help)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  -1);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->entry), help);
}

void
ff_value_entry_show (FfValueEntry *self, const char *text)
{
  if (g_str_equal (text, self->in_force))
    return;
  g_free (self->in_force);
  self->in_force = g_strdup (text);
  ff_value_entry_revert (self);
}

void
ff_value_entry_set_summary (FfValueEntry *self, const char *summary)
{
  gtk_widget_set_visible (GTK_WIDGET (self->summary), summary != NULL);
  if (summary == NULL)
    {
      gtk_widget_remove_css_class (GTK_WIDGET (self), "summarized");
      return;
    }
  gtk_widget_add_css_class (GTK_WIDGET (self), "summarized");
  if (!g_str_equal (summary, gtk_label_get_text (self->summary)))
    gtk_label_set_text (self->summary, summary);
}

void
ff_value_entry_revert (FfValueEntry *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->entry), self->in_force);
  self->typed = FALSE;
  mark (self, NULL);
}

gboolean
ff_value_entry_apply (FfValueEntry *self)
{
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;

  if (!self->typed || self->apply == NULL)
    return TRUE;
  text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  /* Applying can move the focus, which must not apply the text again. */
  self->typed = FALSE;
  if (self->apply (text, self->data, &error))
    {
      ff_value_entry_revert (self);
      return TRUE;
    }
  self->typed = TRUE;
  mark (self, error->message);
  return FALSE;
}

const char *
ff_value_entry_get_reason (FfValueEntry *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self->reason)) ? gtk_label_get_text (self->reason)
                                                            : NULL;
}
