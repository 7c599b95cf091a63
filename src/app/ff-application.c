#include "config.h"

#include "app/ff-application.h"

#include "app/common/ff-primary-selection.h"
#include "app/common/ff-settings.h"
#include "app/common/ff-style.h"
#include "app/storage/ff-examples.h"
#include "app/window/ff-window.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#define LARGEST_KEPT_BLOCK (32 * 1024 * 1024)

#define EXIT_USAGE 2

struct _FfApplication
{
  AdwApplication parent_instance;
  GSettings *settings;
  gboolean offered_drafts;
};

G_DEFINE_FINAL_TYPE (FfApplication, ff_application, ADW_TYPE_APPLICATION)

static FfWindow *
present_window (FfApplication *self)
{
  GtkWindow *window = gtk_application_get_active_window (GTK_APPLICATION (self));

  if (window == NULL)
    window = GTK_WINDOW (ff_window_new (GTK_APPLICATION (self), self->settings));
  gtk_window_present (window);
  if (!self->offered_drafts)
    ff_window_offer_drafts (FF_WINDOW (window));
  self->offered_drafts = TRUE;
  return FF_WINDOW (window);
}

/* A copy, because closing a window changes the list of gtk_application_get_windows(). */
static GList *
copy_windows (FfApplication *self)
{
  return g_list_copy (gtk_application_get_windows (GTK_APPLICATION (self)));
}

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FfApplication *self = data;

  gtk_window_present (GTK_WINDOW (ff_window_new (GTK_APPLICATION (self), self->settings)));
}

/* Each window with unsaved work asks its own question. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  g_autoptr (GList) windows = copy_windows (data);

  for (GList *item = windows; item != NULL; item = item->next)
    gtk_window_close (item->data);
}

/* On SIGTERM and the like no question can be asked, so unsaved work stays as a draft. */
static gboolean
on_terminated (gpointer data)
{
  g_autoptr (GList) windows = copy_windows (data);

  for (GList *item = windows; item != NULL; item = item->next)
    ff_window_set_aside (item->data);
  return G_SOURCE_CONTINUE;
}

/* Each frame allocates and frees large images. These thresholds make glibc keep that memory rather
 * than return it to the kernel, which would cost page faults in the next frame. */
static void
keep_freed_memory (void)
{
#ifdef __GLIBC__
  mallopt (M_MMAP_THRESHOLD, LARGEST_KEPT_BLOCK);
  mallopt (M_TRIM_THRESHOLD, 2 * LARGEST_KEPT_BLOCK);
#endif
}

static void
ff_application_startup (GApplication *application)
{
  /* These fire wherever the focus is, so none may be a key that a text field uses. */
  static const char *const accelerators[][2] = {
    { "app.new-window", "<Control><Shift>n" },
    { "app.quit", "<Control>q" },
    { "win.new", "<Control>n" },
    { "win.open", "<Control>o" },
    { "win.import", "<Control>i" },
    { "win.update-from-source", "<Control><Shift>r" },
    { "win.formula", "<Control><Shift>f" },
    { "win.save", "<Control>s" },
    { "win.save-as", "<Control><Shift>s" },
    { "win.export", "<Control>e" },
    { "win.apply-and-solve", "<Control>r" },
    { "win.show-view::network", "<Alt>1" },
    { "win.show-view::time-space", "<Alt>2" },
    { "win.show-view::table", "<Alt>3" },
    { "win.show-pane::edit", "<Alt>4" },
    { "win.show-pane::plan", "<Alt>8" },
    { "win.show-pane::routes", "<Alt>5" },
    { "win.show-pane::trace", "<Alt>6" },
    { "win.fill-frontier", "<Alt>7" },
    { "win.present", "F5" },
    { "win.help", "F1" },
    { "win.shortcuts", "<Control>question" },
    { "window.close", "<Control>w" },
  };
  static const GActionEntry actions[] = { { "new-window", new_window }, { "quit", quit } };
  static const int endings[] = { SIGHUP, SIGINT, SIGTERM };
  FfApplication *self = FF_APPLICATION (application);

  keep_freed_memory ();
  G_APPLICATION_CLASS (ff_application_parent_class)->startup (application);
  self->settings = ff_settings_open ();
  ff_style_load ();
  ff_primary_selection_guard (gdk_display_get_default ());
  gtk_window_set_default_icon_name (FF_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  for (guint i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (self), accelerators[i][0],
                                           (const char *[]){ accelerators[i][1], NULL });
  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    g_unix_signal_add (endings[i], on_terminated, self);
}

static void
ff_application_activate (GApplication *application)
{
  present_window (FF_APPLICATION (application));
}

static void
ff_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  FfWindow *window = present_window (FF_APPLICATION (application));

  for (int i = 0; i < n_files; i++)
    ff_window_open (window, files[i]);
}

static int
open_example (GApplication *application, const char *name)
{
  g_autoptr (GFile) file = ff_example_file (name);
  g_autoptr (GError) error = NULL;

  if (file == NULL)
    {
      g_auto (GStrv) names = ff_examples_list ();
      g_autofree char *list = g_strjoinv (", ", names);
      g_printerr (_("There is no example “%s”. The examples are: %s\n"), name, list);
      return EXIT_USAGE;
    }
  if (!g_application_register (application, NULL, &error))
    {
      g_printerr ("%s\n", error->message);
      return EXIT_FAILURE;
    }
  g_application_open (application, &file, 1, "");
  return -1;
}

static int
ff_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  const char *example;

  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("flowfront %s\n", FF_VERSION);
      return EXIT_SUCCESS;
    }
  if (g_variant_dict_lookup (options, "example", "&s", &example))
    return open_example (application, example);
  return -1;
}

static void
ff_application_finalize (GObject *object)
{
  g_clear_object (&FF_APPLICATION (object)->settings);
  G_OBJECT_CLASS (ff_application_parent_class)->finalize (object);
}

static void
ff_application_class_init (FfApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_application_finalize;
  application_class->startup = ff_application_startup;
  application_class->activate = ff_application_activate;
  application_class->open = ff_application_open;
  application_class->handle_local_options = ff_application_handle_local_options;
}

static void
ff_application_init (FfApplication *self)
{
  GApplication *application = G_APPLICATION (self);

  g_application_set_option_context_parameter_string (application, _("[FILE…]"));
  g_application_set_option_context_summary (
      application, _("Find the exact trade-off between two costs of a flow over time."));
  g_application_add_main_option (application, "example", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_STRING,
                                 _("Open an example, such as “paper”"), _("NAME"));
  g_application_add_main_option (application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                 _("Print the version"), NULL);
}

FfApplication *
ff_application_new (void)
{
  g_set_application_name ("Flowfront");
  return g_object_new (FF_TYPE_APPLICATION, "application-id", FF_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
