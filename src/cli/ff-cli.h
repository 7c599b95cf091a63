/* What the commands of flowfront-cli share. */
#pragma once

#include "solve/ff-diagnosis.h"
#include "solve/ff-solve.h"

typedef enum
{
  FF_EXIT_DONE = 0,
  FF_EXIT_UNMET = 1, /* the amount does not fit, a budget cannot be met, or a result is wrong */
  FF_EXIT_BAD_INPUT = 2,
} FfExitCode;

/* The commands. @arguments start with the command's name. */
FfExitCode ff_cli_solve (char **arguments, GError **error);
FfExitCode ff_cli_verify (char **arguments, GError **error);
FfExitCode ff_cli_import (char **arguments, GError **error);
FfExitCode ff_cli_export (char **arguments, GError **error);
FfExitCode ff_cli_draw (char **arguments, GError **error);
FfExitCode ff_cli_report (char **arguments, GError **error);
FfExitCode ff_cli_compare (char **arguments, GError **error);

/* The texts of the options that change the problem of a file; NULL where one is not given. */
typedef struct
{
  char *scenario;
  char *amount;
  char *horizon;
  gboolean whole;
} FfCliProblem;

void ff_cli_problem_clear (FfCliProblem *problem);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfCliProblem, ff_cli_problem_clear)

/* clang-format off */
#define FF_CLI_PROBLEM_ENTRIES(problem) \
  { "scenario", 0, 0, G_OPTION_ARG_STRING, &(problem)->scenario, \
    N_("Use this scenario of the file in place of its network"), N_("NAME") }, \
  { "amount", 0, 0, G_OPTION_ARG_STRING, &(problem)->amount, \
    N_("Use this amount, “max” or “min” in place of the file's"), "V" }, \
  { "horizon", 0, 0, G_OPTION_ARG_STRING, &(problem)->horizon, \
    N_("Use this horizon, or “min” for the least, in place of the file's"), "T" }, \
  { "whole", 0, 0, G_OPTION_ARG_NONE, &(problem)->whole, \
    N_("Keep flow in whole units, whatever the file says"), NULL }
/* clang-format on */

/* Parses a command's options, and returns its other arguments, of which there must be as many as
 * the translated @operands has words ("FILE RESULT"). @entries are marked with N_(). */
GStrv ff_cli_parse (char **arguments, const char *operands, const char *summary,
                    const GOptionEntry *entries, GError **error);
/* Sets a usage error, and returns FALSE. */
gboolean ff_cli_refuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* These read the @text of the option @flag ("--step"), and leave the value alone if it is NULL. */
gboolean ff_cli_parse_quantity (const char *flag, const char *text, FfQuantity quantity,
                                FfDecimal *value, GError **error);
gboolean ff_cli_parse_count (const char *flag, const char *text, guint least, guint most,
                             guint *value, GError **error);
/* @value becomes an index into the NULL-terminated @words. */
gboolean ff_cli_parse_word (const char *flag, const char *text, const char *const *words,
                            guint *value, GError **error);

/* Refuses an @output, which can be NULL, that is the same file as @input. */
gboolean ff_cli_check_output (const char *output, const char *input, GError **error);

/* Prints a warning or a notice on standard error. */
void ff_cli_notice (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Puts the name of the file at @path in front of an error's message. */
void ff_cli_blame (GError **error, const char *path);

/* The text of --horizon that asks for the least one. */
#define FF_CLI_LEAST_HORIZON "min"

/* Reads a network, prints its warnings, and changes it as @problem says, which can be NULL. If
 * "min" finds no horizon that will do, the file's stays. */
FfNetwork *ff_cli_load (const char *path, const FfCliProblem *problem, GError **error);
/* Solves, with progress if standard error is a terminal. Errors name @path. @options can be
 * NULL. */
FfFrontier *ff_cli_run_solver (const FfNetwork *network, const char *path,
                               const FfSolveOptions *options, GError **error);
/* Has the verifier prove @frontier, and the shortfall of @diagnosis, which can be NULL. Returns the
 * sentence that says what was proved. */
char *ff_cli_prove (const FfFrontier *frontier, const FfDiagnosis *diagnosis, GError **error);
/* Refuses a --point that @frontier does not have. */
gboolean ff_cli_check_point (const FfFrontier *frontier, guint point, GError **error);
/* A sentence that says why @frontier is infeasible. */
char *ff_cli_describe_misfit (const FfFrontier *frontier);
/* Makes that sentence an error that names @path, and returns FF_EXIT_UNMET. */
FfExitCode ff_cli_refuse_shortfall (const FfFrontier *frontier, const char *path, GError **error);
