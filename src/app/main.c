#include "config.h"

#include "app/ff-application.h"
#include "app/ff-install.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

int
main (int argc, char **argv)
{
  g_autofree char *translations = ff_install_locale_folder ();

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, translations);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  /* Past a limit on file size, a save must fail with a reason and not end the program. */
  signal (SIGXFSZ, SIG_IGN);

  g_autoptr (FfApplication) application = ff_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
