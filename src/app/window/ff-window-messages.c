/* The window's dialogs and toasts, and the bar that shows a file's warnings. */
#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/window/ff-window-private.h"

#include <glib/gi18n.h>

/* With less room than this, the window has not been laid out yet. */
#define LEAST_TOAST_TEXT_WIDTH 100

/* GTK 4.8 leaves a dialog that outlives its parent with a dangling pointer to it. */
static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

AdwMessageDialog *
ff_window_new_dialog (FfWindow *self, const char *heading, const char *body,
                      const char *close_label)
{
  g_autofree char *valid = g_utf8_make_valid (body, -1);
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (self), heading, valid));

  g_signal_connect (dialog, "unrealize", G_CALLBACK (leave_parent), NULL);
  gtk_window_set_title (GTK_WINDOW (dialog), heading);
  adw_message_dialog_add_response (dialog, "close", close_label);
  adw_message_dialog_set_default_response (dialog, "close");
  return dialog;
}

void
ff_window_show_error (FfWindow *self, const char *heading, const GError *error)
{
  gtk_window_present (
      GTK_WINDOW (ff_window_new_dialog (self, heading, error->message, _("_Close"))));
}

void
ff_window_destroy_dialogs (FfWindow *self)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);
      if (window != NULL && gtk_window_get_transient_for (window) == GTK_WINDOW (self) &&
          gtk_window_get_destroy_with_parent (window))
        {
          leave_parent (window);
          gtk_window_destroy (window);
        }
    }
}

static void
forget_toast (FfWindow *self, AdwToast *toast)
{
  if (self->toast == toast)
    g_clear_object (&self->toast);
}

static int
natural_size (GtkWidget *widget, GtkOrientation orientation, int for_size)
{
  int size;

  gtk_widget_measure (widget, orientation, for_size, NULL, &size, NULL, NULL);
  return size;
}

/* AdwToastOverlay asks a toast for its height without giving it a width, so the text of @label
 * would spill out of it where it wraps. */
static void
reserve_lines (GtkWidget *overlay, GtkWidget *label)
{
  GtkWidget *toast = label;

  while (toast != NULL && gtk_widget_get_parent (toast) != overlay)
    toast = gtk_widget_get_parent (toast);
  gtk_widget_set_size_request (label, -1, -1);
  if (toast == NULL)
    return;

  const int excess =
      natural_size (toast, GTK_ORIENTATION_HORIZONTAL, -1) - gtk_widget_get_width (overlay);
  const int width = natural_size (label, GTK_ORIENTATION_HORIZONTAL, -1) - excess;

  if (excess > 0 && width >= LEAST_TOAST_TEXT_WIDTH)
    gtk_widget_set_size_request (label, -1, natural_size (label, GTK_ORIENTATION_VERTICAL, width));
}

/* A new message replaces the one on show instead of queueing behind it. The AdwToast is reused,
 * because libadwaita 1.2 can crash if one is dismissed while it slides in. */
void
ff_window_show_toast (FfWindow *self, const char *text)
{
  if (self->closed)
    return;
  if (self->toast == NULL)
    {
      /* A toast's own title is one line, which would cut a long message short. */
      GtkWidget *label =
          g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "lines", 6,
                        "ellipsize", PANGO_ELLIPSIZE_END, "xalign", 0.0, NULL);

      gtk_widget_add_css_class (label, "heading");
      self->toast = g_object_new (ADW_TYPE_TOAST, "custom-title", label, NULL);
      ff_connect (self->toast, "dismissed", G_CALLBACK (forget_toast), self);
    }
  gtk_label_set_text (GTK_LABEL (adw_toast_get_custom_title (self->toast)), text);
  adw_toast_overlay_add_toast (self->toasts, g_object_ref (self->toast));
  reserve_lines (GTK_WIDGET (self->toasts), adw_toast_get_custom_title (self->toast));
  ff_announce (GTK_WIDGET (self), text);
}

void
ff_window_show_warnings (FfWindow *self, GStrv warnings)
{
  guint count = g_strv_length (warnings);

  g_strfreev (self->warnings);
  self->warnings = warnings;
  gtk_info_bar_set_revealed (self->warning_bar, count > 0);
  if (count == 0)
    return;

  /* Translators: %s is the first warning about a file. */
  g_autofree char *several = g_strdup_printf (
      ngettext ("%s (and %u more warning)", "%s (and %u more warnings)", count - 1),
      self->warnings[0], count - 1);
  gtk_label_set_text (self->warning_label, count > 1 ? several : self->warnings[0]);
}

void
ff_window_show_warning (FfWindow *self, const char *text)
{
  ff_window_show_warnings (self, g_strdupv ((char *[]){ (char *) text, NULL }));
  ff_announce (GTK_WIDGET (self), text);
}

void
ff_window_list_warnings (FfWindow *self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource (FF_RESOURCE_PATH "/window/warnings.ui");
  g_autofree char *text = g_strjoinv ("\n\n", self->warnings);
  AdwMessageDialog *dialog =
      ff_window_new_dialog (self, _("Warnings About This File"), "", _("_Close"));

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "text")), text);
  adw_message_dialog_set_extra_child (dialog,
                                      GTK_WIDGET (gtk_builder_get_object (builder, "list")));
  gtk_window_present (GTK_WINDOW (dialog));
}
