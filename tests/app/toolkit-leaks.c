/* Hides the toolkit's own leaks from LeakSanitizer, by when they are allocated.
 *
 * leaks.supp cannot name them. The system's libraries have no frame pointers, so each stack ends at
 * g_malloc(), and unwinding further makes the tests several times slower. To see where a leak comes
 * from, run its test alone with LSAN_OPTIONS=fast_unwind_on_malloc=0:malloc_context_size=12. */
#include <dlfcn.h>
#include <gtk/gtk.h>

/* From <sanitizer/lsan_interface.h>, which clang-tidy finds only with another package. */
void __lsan_disable (void);
void __lsan_enable (void);
void __lsan_ignore_object (const void *object);

/* GLib makes its table of quarks while it loads, and abandons it when the table grows. A program's
 * .preinit_array runs before the libraries' constructors, and its own constructors after them. */
__attribute__ ((section (".preinit_array"),
                used)) static void (*const before_libraries) (void) = __lsan_disable;

__attribute__ ((constructor)) static void
after_libraries (void)
{
  __lsan_enable ();
}

static guint n_open_choosers;

static void
end_chooser (gpointer data, GObject *chooser)
{
  n_open_choosers--;
  __lsan_enable ();
}

static void
on_chooser_response (GObject *chooser)
{
  g_object_weak_unref (chooser, end_chooser, NULL);
  end_chooser (NULL, chooser);
}

/* The linker's --wrap sends our calls of gtk_file_chooser_native_new() to the second of these. */
__typeof__ (gtk_file_chooser_native_new) __real_gtk_file_chooser_native_new,
    __wrap_gtk_file_chooser_native_new;

/* GTK's file dialog and libcloudproviders leak each time. This ignores what the main thread
 * allocates until the dialog is answered, which is before our own handler runs. */
GtkFileChooserNative *
__wrap_gtk_file_chooser_native_new (const char *title, GtkWindow *parent,
                                    GtkFileChooserAction action, const char *accept,
                                    const char *cancel)
{
  n_open_choosers++;
  __lsan_disable ();

  GtkFileChooserNative *chooser =
      __real_gtk_file_chooser_native_new (title, parent, action, accept, cancel);
  g_signal_connect (chooser, "response", G_CALLBACK (on_chooser_response), NULL);
  g_object_weak_ref (G_OBJECT (chooser), end_chooser, NULL);
  return chooser;
}

/* The dialog also leaks a GFileInfo for each folder of its path. GIO's threads allocate those, so
 * they are caught where GTK receives them: a program's definition goes before a library's. */
GFileInfo *
g_file_query_info_finish (GFile *file, GAsyncResult *result, GError **error)
{
  __typeof__ (g_file_query_info_finish) *real = dlsym (RTLD_NEXT, "g_file_query_info_finish");
  GFileInfo *info = real (file, result, error);

  if (info != NULL && n_open_choosers > 0)
    __lsan_ignore_object (info);
  return info;
}
