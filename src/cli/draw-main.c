/* flowfront-draw: what `flowfront-cli draw` hands over to. */
#include "cli/ff-cli.h"

int
main (int argc, char **argv)
{
  if (argc == 0)
    return FF_EXIT_BAD_INPUT;
  argv[0] = (char *) "draw";
  return ff_cli_main (ff_cli_draw, argv);
}
