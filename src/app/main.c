#include "app/ff-application.h"
#include "io/ff-install-folders.h"

#include <signal.h>

int
main (int argc, char **argv)
{
  ff_set_up_language ();
  /* A write past RLIMIT_FSIZE then fails with EFBIG instead of killing the program. */
  signal (SIGXFSZ, SIG_IGN);

  g_autoptr (FfApplication) application = ff_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
