/* Offers back the unsaved work that a crash, or the end of a session, left behind. */
#include "app/common/ff-object.h"
#include "app/window/ff-window-private.h"

#include <glib/gi18n.h>

typedef struct
{
  FfWindow *window;
  FfDraft *draft;
} Recovery;

/* Keeps @draft locked while the window lives, so that ff_draft_claim() does not return it again. */
static void
put_off (FfWindow *self, FfDraft *draft)
{
  g_ptr_array_add (self->drafts_put_off, draft);
}

static void
restore (FfWindow *self, const FfNetwork *network, FfDraft *draft)
{
  const FfDraftOrigin *origin = &draft->origin;
  FfWindow *window = origin->file != NULL ? ff_window_find_file (self, origin->file) : NULL;

  if (window == NULL || ff_storage_is_modified (window->storage))
    window = ff_window_reuse_or_new (self);
  ff_window_show_network (window, network);
  ff_storage_attach (window->storage, origin->file, origin->stamp, NULL);
  ff_window_use_draft (window, draft);
}

static void
on_loaded (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autofree Recovery *recovery = data;
  g_autoptr (FfWindow) self = recovery->window;
  g_autoptr (FfLoaded) loaded = ff_window_end_load (self, result, _("Could Not Recover the Work"));

  if (loaded != NULL)
    restore (self, loaded->network, recovery->draft);
  else
    put_off (self, recovery->draft);
  ff_window_update (self);
  if (!self->closed)
    ff_window_offer_drafts (self);
}

static void
on_response (FfWindow *self, const char *response)
{
  FfDraft *draft = g_steal_pointer (&self->offered_draft);

  if (draft == NULL)
    return;
  if (g_str_equal (response, "recover"))
    {
      g_autoptr (GFile) file = ff_draft_get_file (draft);
      Recovery *recovery = g_new (Recovery, 1);
      *recovery = (Recovery){ ff_window_begin_load (self, draft->origin.name), draft };
      ff_load_async (file, self->loading, on_loaded, recovery);
      return;
    }
  if (g_str_equal (response, "discard"))
    ff_draft_remove (draft);
  put_off (self, draft);
  ff_window_offer_drafts (self);
}

void
ff_window_offer_drafts (FfWindow *self)
{
  g_return_if_fail (self->offered_draft == NULL);

  const FfDraft *draft = self->offered_draft = ff_draft_claim ();
  if (draft == NULL)
    return;

  /* Translators: a date and a time of day, in the notation of g_date_time_format(). */
  g_autofree char *when = g_date_time_format (draft->written, _("%-e %B %Y, %H:%M"));
  /* Translators: the first %s is a network's name, and the second a date and time. */
  g_autofree char *body = g_strdup_printf (
      _("Flowfront ended before the changes to “%s” were saved. They date from %s."),
      draft->origin.name, when);
  AdwMessageDialog *dialog =
      ff_window_new_dialog (self, _("Recover Unsaved Work?"), body, _("_Later"));

  adw_message_dialog_add_responses (dialog, "discard", _("_Discard"), "recover", _("_Recover"),
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "recover", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "recover");
  ff_connect (dialog, "response", G_CALLBACK (on_response), self);
  gtk_window_present (GTK_WINDOW (dialog));
}
