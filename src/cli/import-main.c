/* flowfront-import: what `flowfront-cli import` hands over to. */
#include "cli/ff-cli.h"

int
main (int argc, char **argv)
{
  if (argc == 0)
    return FF_EXIT_BAD_INPUT;
  argv[0] = (char *) "import";
  return ff_cli_main (ff_cli_import, argv);
}
