#include "app/editor/ff-profile-editor.h"

#include "app/common/ff-popover.h"
#include "app/common/ff-style.h"
#include "app/editor/ff-piece-table.h"
#include "app/editor/ff-preset-bar.h"
#include "app/editor/ff-profile-area.h"
#include "app/editor/ff-value-entry.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>

struct _FfProfileEditor
{
  GtkPopover parent_instance;
  GtkLabel *title;
  GtkLabel *subtitle;
  GtkLabel *reason;
  FfProfileArea *area;
  FfCellGrid *grid;
  FfPresetBar *presets;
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
  g_autofree char *mixed =
      g_strdup_printf (_("First of %s; only the steps you touch change"), links);
  const FfNetwork *network = ff_subject_get_network (self->subject);
  const char *name = self->field.exactly ? _("Exactly") : ff_field_title (self->field, network);
  g_autofree char *unit = ff_field_unit (self->field, network);
  g_autofree char *title =
      *unit != '\0' ? g_strdup_printf ("%s (%s)", name, unit) : g_strdup (name);

  if (moved || reading == FF_READING_NONE)
    {
      gtk_popover_popdown (GTK_POPOVER (self));
      return;
    }
  gtk_label_set_text (self->title, title);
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
  cells = ff_profile_to_cells (value.profile, self->field.quantity, value.network);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), cells);
}

/* Undo and redo. The window's own shortcuts do not work inside a popover. */
static void
travel (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FfDocument *document = ff_subject_get_document (FF_PROFILE_EDITOR (widget)->subject);

  if (g_str_equal (action, "profile.undo"))
    ff_document_undo (document);
  else
    ff_document_redo (document);
}

static gboolean
remove_self (gpointer data)
{
  FF_PROFILE_EDITOR (data)->removal = 0;
  gtk_widget_unparent (data);
  return G_SOURCE_REMOVE;
}

/* Hand the focus back before closing. Otherwise GTK moves it elsewhere after the next frame. */
static void
dismiss (FfProfileEditor *self)
{
  gtk_widget_grab_focus (self->opener);
  gtk_popover_popdown (GTK_POPOVER (self));
}

static gboolean
finish (GtkPopover *popover)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (popover)));
  GtkWidget *entry = focus != NULL ? gtk_widget_get_ancestor (focus, FF_TYPE_VALUE_ENTRY) : NULL;

  if (entry != NULL && !ff_value_entry_apply (FF_VALUE_ENTRY (entry)))
    return FALSE;
  dismiss (FF_PROFILE_EDITOR (popover));
  return TRUE;
}

static gboolean
on_key (FfProfileEditor *self, guint keyval)
{
  if (keyval != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;
  dismiss (self);
  return GDK_EVENT_STOP;
}

static void
ff_profile_editor_closed (GtkPopover *popover)
{
  FfProfileEditor *self = FF_PROFILE_EDITOR (popover);

  if (gtk_widget_get_mapped (self->opener))
    gtk_widget_grab_focus (self->opener);
  /* GTK still uses the popover while it emits "closed", so it is removed in an idle callback. */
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
  g_type_ensure (FF_TYPE_CELL_GRID);
  ff_set_template (widget_class, "editor/ff-profile-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, title);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, subtitle);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, reason);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, area);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, grid);
  gtk_widget_class_bind_template_child (widget_class, FfProfileEditor, presets);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, ff_cell_grid_insert_row);
  gtk_widget_class_bind_template_callback (widget_class, ff_cell_grid_remove_rows);
  gtk_widget_class_install_action (widget_class, "profile.copy", NULL, copy);
  gtk_widget_class_install_action (widget_class, "profile.paste", NULL, paste);
  gtk_widget_class_install_action (widget_class, "profile.undo", NULL, travel);
  gtk_widget_class_install_action (widget_class, "profile.redo", NULL, travel);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "profile.undo",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "profile.redo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "profile.redo",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "profile.copy",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_v, GDK_CONTROL_MASK, "profile.paste",
                                       NULL);
}

static void
ff_profile_editor_init (FfProfileEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_popover_set_up (GTK_POPOVER (self), finish);
}

void
ff_profile_editor_popup (GtkWidget *opener, GdkRectangle rect, GtkPositionType side,
                         FfSubject *subject, FfField field)
{
  FfProfileEditor *self = g_object_new (FF_TYPE_PROFILE_EDITOR, "position", side, NULL);
  /* Inside a scrolled window, the popover's focus would scroll it. */
  GtkWidget *scroller = gtk_widget_get_ancestor (opener, GTK_TYPE_SCROLLED_WINDOW);
  GtkWidget *host = gtk_widget_get_ancestor (scroller != NULL ? scroller : opener, GTK_TYPE_BOX);
  double x;
  double y;

  gtk_widget_translate_coordinates (opener, host, rect.x, rect.y, &x, &y);
  self->opener = opener;
  self->subject = g_object_ref (subject);
  self->field = field;
  ff_profile_area_attach (self->area, subject, field);
  ff_piece_table_attach (self->grid, subject, field);
  ff_preset_bar_attach (self->presets, subject, field);
  gtk_box_append (GTK_BOX (host), GTK_WIDGET (self));
  g_signal_connect_swapped (subject, "changed", G_CALLBACK (refresh), self);
  refresh (self, FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self),
                               &(GdkRectangle){ (int) x, (int) y, rect.width, rect.height });
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->grid));
}
