#include "app/editor/ff-profile-editor.h"

#include "app/editor/ff-piece-table.h"
#include "app/editor/ff-preset-bar.h"
#include "app/editor/ff-profile-area.h"
#include "app/editor/ff-value-entry.h"
#include "app/ff-style.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>

#define GAP 8

struct _FfProfileEditor
{
  GtkPopover parent_instance;
  GtkLabel *title;
  GtkLabel *subtitle;
  GtkLabel *reason;
  FfProfileArea *area;
  FfSheet *sheet;
  FfPresetBar *presets;
  GtkWidget *anchor;
  GtkWidget *opener;
  FfSubject *subject;
  FfField field;
  guint removal;
};

G_DEFINE_FINAL_TYPE (FfProfileEditor, ff_profile_editor, GTK_TYPE_POPOVER)

static void
refresh (FfProfileEditor *self, gboolean moved)
{
  FfFieldValue value;
  const FfReading reading = ff_subject_read (self->subject, self->field, &value);
  g_autofree char *links = ff_subject_describe (self->subject, self->field);
  /* Translators: %s is “3 arcs” or “3 nodes”. */
  g_autofree char *mixed = g_strdup_printf (_("%s that differ; the first is shown"), links);

  if (moved || reading == FF_READING_NONE)
    {
      gtk_popover_popdown (GTK_POPOVER (self));
      return;
    }
  gtk_label_set_text (self->title,
                      ff_field_title (self->field, ff_subject_get_network (self->subject)));
  gtk_label_set_text (self->subtitle, reading == FF_READING_MIXED ? mixed : links);
  ff_reason_show (self->reason, NULL);
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfProfileEditor) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autofree char *cells = NULL;
  g_autoptr (GError) error = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  /* An empty clipboard must not be read as an empty field, which can mean unlimited. */
  cells = g_strdup (text != NULL && text[strspn (text, " ")] != '\0' ? text : "\n");
  if (!ff_subject_set_text (self->subject, self->field, cells, &error))
    ff_reason_show (self->reason, error->message);
}

static void
paste (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (widget), NULL, on_pasted,
                                 g_object_ref (widget));
}

static void
copy (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FfProfileEditor *self = FF_PROFILE_EDITOR (widget);
  g_autofree char *cells = NULL;
  FfFieldValue value;

  if (ff_subject_read (self->subject, self->field, &value) == FF_READING_NONE)
    return;
  cells = ff_profile_to_cells (value.profile);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), cells);
}

static gboolean
remove_self (gpointer data)
{
  FF_PROFILE_EDITOR (data)->removal = 0;
  gtk_widget_unparent (FF_PROFILE_EDITOR (data)->anchor);
  return G_SOURCE_REMOVE;
}

/* The focus goes first, or GTK would move it on again after the next frame. */
static gboolean
on_key (FfProfileEditor *self, guint keyval)
{
  if (keyval != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;
  gtk_widget_grab_focus (self->opener);
  gtk_popover_popdown (GTK_POPOVER (self));
  return GDK_EVENT_STOP;
}

static void
ff_profile_editor_closed (GtkPopover *popover)
{
  FfProfileEditor *self = FF_PROFILE_EDITOR (popover);

  if (gtk_widget_get_mapped (self->opener))
    gtk_widget_grab_focus (self->opener);
  /* GTK is still using the popover when it reports this. */
  if (self->removal == 0)
    self->removal = g_idle_add (remove_self, self);
}

/* The document is let go here and not on disposal, because a closing window of GTK 4.8 keeps a
 * reference to a popover that had the focus. */
static void
ff_profile_editor_unroot (GtkWidget *widget)
{
  FfProfileEditor *self = FF_PROFILE_EDITOR (widget);

  g_clear_handle_id (&self->removal, g_source_remove);
  g_signal_handlers_disconnect_by_data (self->subject, self);
  g_clear_object (&self->subject);
  GTK_WIDGET_CLASS (ff_profile_editor_parent_class)->unroot (widget);
  gtk_widget_dispose_template (widget, FF_TYPE_PROFILE_EDITOR);
  gtk_popover_set_child (GTK_POPOVER (self), NULL);
}

static void
ff_profile_editor_class_init (FfProfileEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->unroot = ff_profile_editor_unroot;
  GTK_POPOVER_CLASS (klass)->closed = ff_profile_editor_closed;
  g_type_ensure (FF_TYPE_PRESET_BAR);
  g_type_ensure (FF_TYPE_PROFILE_AREA);
  g_type_ensure (FF_TYPE_SHEET);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               FF_RESOURCE_PATH "/editor/ff-profile-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, title);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, subtitle);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, reason);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, area);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, sheet);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, presets);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, ff_sheet_insert_row);
  gtk_widget_class_bind_template_callback (widget_class, ff_sheet_remove_rows);
  gtk_widget_class_install_action (widget_class, "profile.copy", NULL, copy);
  gtk_widget_class_install_action (widget_class, "profile.paste", NULL, paste);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "profile.copy",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "profile.paste",
                                       NULL);
}

static void
ff_profile_editor_init (FfProfileEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* When a popover's content changes, GTK 4.8 can paint its parent before laying it out again, which
 * blanks the parent for a frame. So the parent is an empty box, inside one that is never painted.
 */
static void
attach (FfProfileEditor *self, GtkBox *host)
{
  GtkWidget *parent = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  self->anchor = g_object_new (GTK_TYPE_BOX, "opacity", 0.0, NULL);
  gtk_box_prepend (host, self->anchor);
  gtk_box_append (GTK_BOX (self->anchor), parent);
  gtk_box_append (GTK_BOX (parent), GTK_WIDGET (self));
}

void
ff_profile_editor_popup (GtkBox *parent, const GdkRectangle *rect, GtkPositionType side,
                         GtkWidget *opener, FfSubject *subject, FfField field)
{
  FfProfileEditor *self = g_object_new (FF_TYPE_PROFILE_EDITOR, "position", side, NULL);
  const GdkRectangle whole = { -GAP, 0, gtk_widget_get_width (GTK_WIDGET (parent)) + 2 * GAP,
                               gtk_widget_get_height (GTK_WIDGET (parent)) };

  self->opener = opener;
  self->subject = g_object_ref (subject);
  self->field = field;
  ff_profile_area_attach (self->area, subject, field);
  ff_piece_table_attach (self->sheet, subject, field);
  ff_preset_bar_attach (self->presets, subject, field);
  attach (self, parent);
  g_signal_connect_swapped (subject, "changed", G_CALLBACK (refresh), self);
  refresh (self, FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self), rect != NULL ? rect : &whole);
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->sheet));
}
