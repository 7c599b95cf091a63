#include "app/common/ff-file-chooser.h"

/* A GtkNativeDialog is no toplevel, so GTK holds no reference to it. The request holds one. */
typedef struct
{
  GtkFileChooserNative *chooser;
  GtkWidget *owner;
  FfFileChosenFunc chosen;
} Request;

static void
end_request (Request *request)
{
  g_signal_handlers_disconnect_by_data (request->owner, request);
  g_signal_handlers_disconnect_by_data (request->chooser, request);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (request->chooser));
  g_object_unref (request->chooser);
  g_free (request);
}

static void
on_response (Request *request, int response)
{
  g_autoptr (GFile) file = NULL;
  GtkWidget *owner = request->owner;
  FfFileChosenFunc chosen = request->chosen;

  if (response == GTK_RESPONSE_ACCEPT)
    file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (request->chooser));
  end_request (request);
  chosen (owner, file);
}

void
ff_file_chooser_run (GtkFileChooserNative *chooser, GtkWidget *owner, FfFileChosenFunc chosen)
{
  GtkNativeDialog *dialog = GTK_NATIVE_DIALOG (chooser);
  Request *request = g_new (Request, 1);

  *request = (Request){ chooser, owner, chosen };
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_response), request);
  g_signal_connect_swapped (owner, "unrealize", G_CALLBACK (end_request), request);
  gtk_native_dialog_set_transient_for (dialog, GTK_WINDOW (gtk_widget_get_root (owner)));
  gtk_native_dialog_set_modal (dialog, TRUE);
  gtk_native_dialog_show (dialog);
}
