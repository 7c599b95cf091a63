#include "app/editor/ff-field-row.h"

#include "app/common/ff-widget-paint.h"
#include "app/editor/ff-profile-editor.h"
#include "app/editor/ff-value-entry.h"
#include "model/fields/ff-profile-text.h"
#include "render/profile/ff-profile-painter.h"

#include <glib/gi18n.h>
#include <string.h>

#define POPOVER_GAP 8
#define UNIT_CHARS 10
/* Beside a choice of bound, a row has less room. */
#define SHORT_UNIT_CHARS 7

struct _FfFieldRow
{
  GtkBox parent_instance;
  GtkLabel *caption;
  FfSubject *subject;
  FfField field;
  char *name; /* the accessible one */
  gboolean refreshing;

  /* Those that the field's type does not need are NULL. */
  FfValueEntry *entry;
  GtkLabel *unit;
  GtkWidget *sparkline;
  GtkWidget *flag; /* a check button or a switch */
  GtkTextView *note;
};

G_DEFINE_FINAL_TYPE (FfFieldRow, ff_field_row, GTK_TYPE_BOX)

/* A bound that is not set shows the word for that, and not "∞" or 0. */
static gboolean
is_no_bound (FfField field, const FfFieldValue *value)
{
  return field.member == FF_MEMBER_QUANTITY && ff_field_placeholder (field) != NULL &&
         ff_field_is_default (field, value);
}

static void
show_text (FfFieldRow *self, FfReading reading, const FfFieldValue *value)
{
  const guint n_pieces = value->profile != NULL ? ff_profile_n_pieces (value->profile) : 0;
  g_autofree char *text = NULL;
  g_autofree char *summary = NULL;
  g_autofree char *placeholder = NULL;

  if (reading == FF_READING_MIXED)
    placeholder = g_strdup (_("Various"));
  else if (n_pieces > FF_FIELD_MAX_PIECES)
    placeholder = g_strdup_printf (ngettext ("%u value", "%u values", n_pieces), n_pieces);
  else if (!is_no_bound (self->field, value))
    text = ff_field_format (self->field, value);
  if (reading == FF_READING_SAME && n_pieces > 1)
    summary = ff_profile_summarize (value->profile, self->field.quantity, value->network);
  ff_value_entry_set_summary (self->entry, summary);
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

/* For screen readers: "Sink: Cost 1, €". On the screen, a field's list says whose it is. */
static char *
make_name (FfFieldRow *self, const char *title, const char *unit)
{
  GString *name = g_string_new (NULL);
  const FfMember member = self->field.member;

  if (member == FF_MEMBER_QUANTITY && self->field.link != FF_LINK_ARC)
    g_string_printf (name,
                     "%s: ", ff_field_title (ff_field_for_node_link (self->field.link), NULL));
  else if (member == FF_MEMBER_ARRIVAL1 || member == FF_MEMBER_ARRIVAL2)
    g_string_printf (name,
                     "%s: ", member == FF_MEMBER_ARRIVAL1 ? _("First cost") : _("Second cost"));
  g_string_append (name, self->field.exactly ? _("Exactly") : title);
  if (*unit != '\0')
    g_string_append_printf (name, ", %s", unit);
  return g_string_free (name, FALSE);
}

static void
show_title (FfFieldRow *self)
{
  const FfNetwork *network = ff_subject_get_network (self->subject);
  const char *title = ff_field_title (self->field, network);
  g_autofree char *unit = ff_field_unit (self->field, network);
  g_autofree char *name = make_name (self, title, unit);

  if (g_strcmp0 (name, self->name) == 0)
    return;
  ff_text_set (&self->name, name);
  gtk_label_set_text (self->caption, title);
  if (self->unit != NULL)
    gtk_label_set_text (self->unit, unit);
  if (self->entry != NULL)
    ff_value_entry_describe (self->entry, name, ff_field_help (self->field));
  else if (GTK_IS_CHECK_BUTTON (self->flag))
    gtk_check_button_set_label (GTK_CHECK_BUTTON (self->flag), title);
  else
    gtk_accessible_update_property (self->flag != NULL ? GTK_ACCESSIBLE (self->flag)
                                                       : GTK_ACCESSIBLE (self->note),
                                    GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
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
  else if (self->flag != NULL)
    {
      if (GTK_IS_CHECK_BUTTON (self->flag))
        gtk_check_button_set_inconsistent (GTK_CHECK_BUTTON (self->flag),
                                           reading == FF_READING_MIXED);
      g_object_set (self->flag, "active", reading == FF_READING_SAME && value.flag, NULL);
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
  gboolean active;

  if (self->refreshing)
    return;
  g_object_get (self->flag, "active", &active, NULL);
  ff_subject_set_flag (self->subject, self->field, active);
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
  GtkWidget *list = gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_LIST_BOX);
  graphene_rect_t bounds = { 0 };

  if (self->sparkline == NULL)
    return;
  ff_value_entry_apply (self->entry);
  /* The editor opens beside the whole list, and leaves the titles in sight. */
  if (list != NULL && !gtk_widget_compute_bounds (list, GTK_WIDGET (self), &bounds))
    return;
  ff_profile_editor_popup (GTK_WIDGET (self),
                           (GdkRectangle){ (int) bounds.origin.x - POPOVER_GAP, 0,
                                           (int) bounds.size.width + 2 * POPOVER_GAP,
                                           gtk_widget_get_height (GTK_WIDGET (self)) },
                           GTK_POS_LEFT, self->subject, self->field);
}

static gboolean
on_profile_key (GtkWidget *widget, GVariant *args, gpointer data)
{
  open_profile (FF_FIELD_ROW (widget));
  return GDK_EVENT_STOP;
}

/* A long profile does not fit into its entry, so the tooltip spells it out. */
static gboolean
on_profile_tooltip (FfFieldRow *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const char *shown = gtk_editable_get_text (GTK_EDITABLE (ff_value_entry_get_entry (self->entry)));
  g_autofree char *text = g_strjoin (
      "\n", ff_field_help (self->field),
      strstr (shown, "→") != NULL ? shown
                                  : _("For a value that changes, type one for each step: 2; 2; 5"),
      NULL);

  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
add_profile_button (FfFieldRow *self)
{
  GtkWidget *button;

  self->sparkline = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", 28, "content-height", 16,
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
  gtk_widget_add_css_class (button, "flat");
  g_signal_connect_swapped (ff_value_entry_get_entry (self->entry), "query-tooltip",
                            G_CALLBACK (on_profile_tooltip), self);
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
add_flag (FfFieldRow *self, gboolean is_switch)
{
  self->flag = g_object_new (is_switch ? GTK_TYPE_SWITCH : GTK_TYPE_CHECK_BUTTON, "tooltip-text",
                             ff_field_help (self->field), "valign", GTK_ALIGN_CENTER, NULL);
  g_object_set (self->caption, "hexpand", TRUE, "max-width-chars", -1, NULL);
  g_signal_connect_swapped (self->flag, "notify::active", G_CALLBACK (on_toggled), self);
  gtk_box_append (GTK_BOX (self), self->flag);
}

static void
add_entry (FfFieldRow *self)
{
  const FfMember member = self->field.member;
  const gboolean is_bound =
      member == FF_MEMBER_QUANTITY && !gtk_widget_get_visible (GTK_WIDGET (self->caption));

  self->entry = g_object_new (FF_TYPE_VALUE_ENTRY, "hexpand", TRUE, NULL);
  ff_value_entry_set_apply_func (self->entry, apply_text, self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->entry));
  if (member != FF_MEMBER_QUANTITY && member != FF_MEMBER_HORIZON && member != FF_MEMBER_AMOUNT)
    return;
  gtk_entry_set_alignment (ff_value_entry_get_entry (self->entry), 1);
  gtk_widget_add_css_class (GTK_WIDGET (self->entry), "number");
  self->unit = GTK_LABEL (ff_field_caption_new ("", is_bound ? SHORT_UNIT_CHARS : UNIT_CHARS));
  gtk_label_set_max_width_chars (self->unit, UNIT_CHARS);
  gtk_widget_set_css_classes (GTK_WIDGET (self->unit),
                              (const char *[]){ "unit", "caption", "dim-label", NULL });
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->unit));
}

static void
ff_field_row_dispose (GObject *object)
{
  FfFieldRow *self = FF_FIELD_ROW (object);

  if (self->subject != NULL)
    g_signal_handlers_disconnect_by_data (self->subject, self);
  g_clear_object (&self->subject);
  g_clear_pointer (&self->name, g_free);
  G_OBJECT_CLASS (ff_field_row_parent_class)->dispose (object);
}

static gboolean
ff_field_row_grab_focus (GtkWidget *widget)
{
  FfFieldRow *self = FF_FIELD_ROW (widget);

  if (self->entry != NULL)
    return gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  return gtk_widget_grab_focus (self->flag != NULL ? self->flag : GTK_WIDGET (self->note));
}

static void
ff_field_row_class_init (FfFieldRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_field_row_dispose;
  widget_class->grab_focus = ff_field_row_grab_focus;
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Down, GDK_ALT_MASK, on_profile_key, NULL);
}

static void
ff_field_row_init (FfFieldRow *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "field-row");
}

GtkWidget *
ff_field_caption_new (const char *title, int title_chars)
{
  return g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "valign", GTK_ALIGN_START,
                       "ellipsize", PANGO_ELLIPSIZE_END, "visible", title_chars != 0, "width-chars",
                       title_chars, "max-width-chars", title_chars, NULL);
}

GtkWidget *
ff_field_row_new (FfSubject *subject, const char *key, int title_chars)
{
  FfFieldRow *self;
  FfField field;

  if (!ff_field_from_key (key, &field))
    g_return_val_if_reached (NULL);

  self = g_object_new (FF_TYPE_FIELD_ROW, "name", key, NULL);
  self->field = field;
  self->subject = g_object_ref (subject);
  self->caption = GTK_LABEL (ff_field_caption_new ("", title_chars));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->caption));
  if (ff_field_type (field) == FF_FIELD_NOTE)
    add_note (self);
  else if (ff_field_type (field) == FF_FIELD_FLAG)
    add_flag (self, title_chars != 0);
  else
    add_entry (self);
  if (ff_field_type (field) == FF_FIELD_PROFILE)
    add_profile_button (self);
  g_signal_connect_swapped (subject, "changed", G_CALLBACK (refresh), self);
  g_signal_connect_swapped (subject, "leaving", G_CALLBACK (on_leaving), self);
  return GTK_WIDGET (self);
}

GtkWidget *
ff_field_row_new_for_quantity (FfSubject *subject, FfLinkKind kind, FfQuantity quantity,
                               int title_chars)
{
  g_autofree char *key = kind == FF_LINK_ARC ? g_strdup (ff_quantity_key (quantity))
                                             : g_strjoin (".", ff_link_kind_key (kind),
                                                          ff_quantity_key (quantity), NULL);

  return ff_field_row_new (subject, key, title_chars);
}

FfField
ff_field_row_get_field (FfFieldRow *self)
{
  return self->field;
}

void
ff_field_row_add_button (FfFieldRow *self, GtkWidget *button)
{
  gtk_box_insert_child_after (GTK_BOX (self), button, GTK_WIDGET (self->caption));
}

void
ff_field_row_set_exactly (FfFieldRow *self, gboolean exactly)
{
  if (exactly == self->field.exactly)
    return;
  self->field.exactly = exactly;
  refresh (self, FALSE);
}
