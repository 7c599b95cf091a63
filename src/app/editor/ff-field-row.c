#include "app/editor/ff-field-row.h"

#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "app/editor/ff-profile-editor.h"
#include "app/editor/ff-value-entry.h"
#include "render/profile/ff-profile-painter.h"

#include <glib/gi18n.h>

#define POPOVER_GAP 8

struct _FfFieldRow
{
  GtkBox parent_instance;
  GtkLabel *caption;
  FfSubject *subject;
  FfField field;
  int title_chars;
  gboolean refreshing;

  /* Those that the field's type does not need are NULL. */
  FfValueEntry *entry;
  GtkWidget *sparkline;
  GtkCheckButton *check;
  GtkTextView *note;
};

G_DEFINE_FINAL_TYPE (FfFieldRow, ff_field_row, GTK_TYPE_BOX)

enum
{
  PROP_SUBJECT = 1,
  PROP_FIELD,
  PROP_TITLE_CHARS,
};

static void
show_text (FfFieldRow *self, FfReading reading, const FfFieldValue *value)
{
  const guint n_pieces = value->profile != NULL ? ff_profile_n_pieces (value->profile) : 0;
  g_autofree char *text = NULL;
  g_autofree char *placeholder = NULL;

  if (reading == FF_READING_MIXED)
    placeholder = g_strdup (_("Various"));
  else if (n_pieces > FF_FIELD_MAX_PIECES)
    placeholder = g_strdup_printf (ngettext ("%u value", "%u values", n_pieces), n_pieces);
  else
    text = ff_field_format (self->field, value);
  ff_value_entry_show (self->entry, text != NULL ? text : "");
  gtk_entry_set_placeholder_text (ff_value_entry_get_entry (self->entry),
                                  placeholder != NULL ? placeholder
                                                      : ff_field_placeholder (self->field));
}

static char *
note_text (FfFieldRow *self)
{
  char *text;

  g_object_get (gtk_text_view_get_buffer (self->note), "text", &text, NULL);
  return text;
}

static void
show_note (FfFieldRow *self, const char *text, gboolean moved)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->note);
  g_autofree char *shown = note_text (self);

  if (!moved && gtk_text_buffer_get_modified (buffer))
    return;
  if (!g_str_equal (shown, text))
    gtk_text_buffer_set_text (buffer, text, -1);
  gtk_text_buffer_set_modified (buffer, FALSE);
}

static void
show_title (FfFieldRow *self)
{
  const char *title = ff_field_title (self->field, ff_subject_get_network (self->subject));

  if (g_str_equal (title, gtk_label_get_text (self->caption)))
    return;
  gtk_label_set_text (self->caption, title);
  if (self->entry != NULL)
    ff_value_entry_describe (self->entry, title, ff_field_help (self->field));
  else if (self->check != NULL)
    gtk_check_button_set_label (self->check, title);
  else
    gtk_accessible_update_property (GTK_ACCESSIBLE (self->note), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                    title, -1);
}

static void
refresh (FfFieldRow *self, gboolean moved)
{
  FfFieldValue value;
  FfReading reading = ff_subject_read (self->subject, self->field, &value);

  /* Ids are unique, so several nodes cannot be given one. */
  if (self->field.member == FF_MEMBER_ID && reading == FF_READING_MIXED)
    reading = FF_READING_NONE;
  self->refreshing = TRUE;
  show_title (self);
  if (self->entry != NULL && moved)
    ff_value_entry_revert (self->entry);
  if (self->note != NULL)
    show_note (self, reading == FF_READING_SAME && value.text != NULL ? value.text : "", moved);
  else if (self->check != NULL)
    {
      gtk_check_button_set_inconsistent (self->check, reading == FF_READING_MIXED);
      gtk_check_button_set_active (self->check, reading == FF_READING_SAME && value.flag);
    }
  else if (reading != FF_READING_NONE)
    show_text (self, reading, &value);
  if (self->sparkline != NULL)
    gtk_widget_queue_draw (self->sparkline);
  ff_editor_set_visible (GTK_WIDGET (self), reading != FF_READING_NONE);
  self->refreshing = FALSE;
}

static gboolean
apply_text (const char *text, gpointer data, GError **error)
{
  FfFieldRow *self = data;

  return self->subject == NULL || ff_subject_set_text (self->subject, self->field, text, error);
}

gboolean
ff_field_row_apply (FfFieldRow *self)
{
  g_autofree char *text = NULL;

  if (self->entry != NULL)
    return ff_value_entry_apply (self->entry);
  if (self->note == NULL || !gtk_text_buffer_get_modified (gtk_text_view_get_buffer (self->note)))
    return TRUE;
  text = note_text (self);
  gtk_text_buffer_set_modified (gtk_text_view_get_buffer (self->note), FALSE);
  return apply_text (text, self, NULL);
}

/* The selection is about to change, which clears a bad value and the error beneath it. So the
 * error is shown in a toast. */
static void
on_leaving (FfFieldRow *self)
{
  g_autofree char *message = NULL;

  if (ff_field_row_apply (self))
    return;
  /* Translators: a field, such as “Capacity”, and the reason. */
  message = g_strdup_printf (_("“%s” was not changed. %s"), gtk_label_get_text (self->caption),
                             ff_value_entry_get_reason (self->entry));
  ff_workspace_tell (ff_subject_get_workspace (self->subject), message);
}

static void
on_toggled (FfFieldRow *self)
{
  if (self->refreshing)
    return;
  ff_subject_set_flag (self->subject, self->field, gtk_check_button_get_active (self->check));
  refresh (self, FALSE);
}

static void
draw_sparkline (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  FfFieldRow *self = data;
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (area));
  FfFieldValue value;

  if (ff_subject_read (self->subject, self->field, &value) != FF_READING_NONE)
    ff_profile_paint_sparkline (cr, &context, value.profile,
                                ff_subject_get_network (self->subject)->horizon,
                                (FfRect){ 0, 1, width, height - 2 });
}

static void
open_profile (FfFieldRow *self)
{
  if (self->sparkline == NULL)
    return;
  ff_value_entry_apply (self->entry);
  ff_profile_editor_popup (
      GTK_WIDGET (self),
      (GdkRectangle){ -POPOVER_GAP, 0, gtk_widget_get_width (GTK_WIDGET (self)) + 2 * POPOVER_GAP,
                      gtk_widget_get_height (GTK_WIDGET (self)) },
      GTK_POS_LEFT, self->subject, self->field);
}

static gboolean
on_profile_key (GtkWidget *widget, GVariant *args, gpointer data)
{
  open_profile (FF_FIELD_ROW (widget));
  return GDK_EVENT_STOP;
}

static void
add_profile_button (FfFieldRow *self)
{
  GtkWidget *button;

  self->sparkline = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", 52, "content-height", 20,
                                  "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->sparkline), draw_sparkline, self, NULL);
  ff_widget_follow_style (self->sparkline);
  /* Tab goes from value to value, so the keyboard reaches the button by its shortcut. */
  button = g_object_new (GTK_TYPE_BUTTON, "child", self->sparkline, "focusable", FALSE, "valign",
                         GTK_ALIGN_START, "tooltip-text", _("Edit Over Time (Alt+Down)"), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _("Edit Over Time"), -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (ff_value_entry_get_entry (self->entry)),
                                  GTK_ACCESSIBLE_PROPERTY_KEY_SHORTCUTS, "Alt+ArrowDown", -1);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (open_profile), self);
  gtk_box_append (GTK_BOX (self), button);
}

static void
add_note (FfFieldRow *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->note =
      g_object_new (GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR, "accepts-tab", FALSE,
                    "hexpand", TRUE, "tooltip-text", ff_field_help (self->field), NULL);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (ff_field_row_apply), self);
  gtk_widget_add_controller (GTK_WIDGET (self->note), focus);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->note));
}

static void
add_control (FfFieldRow *self)
{
  const FfFieldType type = ff_field_type (self->field);

  if (type == FF_FIELD_NOTE)
    add_note (self);
  else if (type == FF_FIELD_FLAG)
    {
      self->check =
          g_object_new (GTK_TYPE_CHECK_BUTTON, "tooltip-text", ff_field_help (self->field), NULL);
      g_signal_connect_swapped (self->check, "toggled", G_CALLBACK (on_toggled), self);
      gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->check));
    }
  else
    {
      self->entry = g_object_new (FF_TYPE_VALUE_ENTRY, "hexpand", TRUE, NULL);
      ff_value_entry_set_apply_func (self->entry, apply_text, self);
      gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->entry));
      if (type == FF_FIELD_PROFILE)
        add_profile_button (self);
    }
}

static void
ff_field_row_constructed (GObject *object)
{
  FfFieldRow *self = FF_FIELD_ROW (object);

  G_OBJECT_CLASS (ff_field_row_parent_class)->constructed (object);
  add_control (self);
  gtk_widget_set_visible (GTK_WIDGET (self->caption),
                          self->title_chars != 0 && self->check == NULL);
  gtk_label_set_width_chars (self->caption, self->title_chars);
  gtk_label_set_max_width_chars (self->caption, self->title_chars);
}

static void
ff_field_row_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FfFieldRow *self = FF_FIELD_ROW (object);

  if (id == PROP_SUBJECT)
    {
      self->subject = g_value_dup_object (value);
      g_signal_connect_swapped (self->subject, "changed", G_CALLBACK (refresh), self);
      g_signal_connect_swapped (self->subject, "leaving", G_CALLBACK (on_leaving), self);
    }
  else if (id == PROP_TITLE_CHARS)
    self->title_chars = g_value_get_int (value);
  else if (ff_field_from_key (g_value_get_string (value), &self->field))
    gtk_widget_set_name (GTK_WIDGET (self), g_value_get_string (value));
  else
    g_critical ("No field has the key %s", g_value_get_string (value));
}

static void
ff_field_row_dispose (GObject *object)
{
  FfFieldRow *self = FF_FIELD_ROW (object);

  if (self->subject != NULL)
    g_signal_handlers_disconnect_by_data (self->subject, self);
  g_clear_object (&self->subject);
  G_OBJECT_CLASS (ff_field_row_parent_class)->dispose (object);
}

static gboolean
ff_field_row_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (
      gtk_widget_get_next_sibling (GTK_WIDGET (FF_FIELD_ROW (widget)->caption)));
}

static void
ff_field_row_class_init (FfFieldRowClass *klass)
{
  const GParamFlags once = G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->constructed = ff_field_row_constructed;
  object_class->set_property = ff_field_row_set_property;
  object_class->dispose = ff_field_row_dispose;
  widget_class->grab_focus = ff_field_row_grab_focus;
  g_object_class_install_property (
      object_class, PROP_SUBJECT,
      g_param_spec_object ("subject", NULL, NULL, FF_TYPE_SUBJECT, once));
  g_object_class_install_property (object_class, PROP_FIELD,
                                   g_param_spec_string ("field", NULL, NULL, "title", once));
  g_object_class_install_property (object_class, PROP_TITLE_CHARS,
                                   g_param_spec_int ("title-chars", NULL, NULL, -1, 40, 11, once));
  ff_set_template (widget_class, "editor/ff-field-row.ui");
  gtk_widget_class_bind_template_child (widget_class, FfFieldRow, caption);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Down, GDK_ALT_MASK, on_profile_key, NULL);
}

static void
ff_field_row_init (FfFieldRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
