#include "app/ff-application.h"
#include "io/ff-install-folders.h"

#include <signal.h>

int
main (int argc, char **argv)
{
  ff_set_up_language ();
  /* Past a limit on file size, a write must fail and not end the program, GTK's own writes too. */
  signal (SIGXFSZ, SIG_IGN);

  g_autoptr (FfApplication) application = ff_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
