#include "cli/ff-cli-import-text.h"
#include "cli/ff-cli.h"
#include "io/ff-network-file.h"
#include "io/ff-read.h"
#include "io/import/ff-horizon.h"
#include "io/import/ff-mapping-text.h"
#include "io/update/ff-update.h"

#include <glib/gi18n.h>

/* The options, as typed. */
typedef struct
{
  FfMapping mapping;
  char *nodes;
  char *step;
  char *capacity_per;
  char *rounding;
  char *horizon;
  char *amount;
  char *decimal_mark;
  char *length_unit;
  char *output;
  char *update;
  char *sheet;
} Flags;

static void
flags_clear (Flags *flags)
{
  ff_mapping_clear (&flags->mapping);
  g_free (flags->nodes);
  g_free (flags->step);
  g_free (flags->capacity_per);
  g_free (flags->rounding);
  g_free (flags->horizon);
  g_free (flags->amount);
  g_free (flags->decimal_mark);
  g_free (flags->length_unit);
  g_free (flags->output);
  g_free (flags->update);
  g_free (flags->sheet);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flags, flags_clear)

static GStrv
parse_flags (char **arguments, Flags *flags, GError **error)
{
  const GOptionEntry files[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &flags->output,
      N_("Write the network to OUT, or with - to standard output"), N_("OUT") },
    { "nodes", 0, 0, G_OPTION_ARG_FILENAME, &flags->nodes,
      N_("Take positions from FILE (default: the node file beside the arcs)"), N_("FILE") },
    { "update", 0, 0, G_OPTION_ARG_FILENAME, &flags->update,
      N_("List what the file changes in NETWORK, and with -o write the result"), N_("NETWORK") },
    { "sheet", 0, 0, G_OPTION_ARG_STRING, &flags->sheet,
      N_("The sheet of a workbook that holds the arcs"), N_("NAME") },
    { "from", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.roles[FF_ROLE_FROM],
      N_("The column with the node where an arc starts"), "COL" },
    { "to", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.roles[FF_ROLE_TO],
      N_("The column with the node where an arc ends"), "COL" },
    { "direction", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.roles[FF_ROLE_DIRECTED],
      N_("The column that tells one-way from two-way arcs"), "COL" },
    { "step-column", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.roles[FF_ROLE_STEP],
      N_("The column with the step from which a row holds"), "COL" },
    { "id", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.roles[FF_ROLE_ID],
      N_("The column with the id of an arc"), "COL" },
    { "label", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.roles[FF_ROLE_LABEL],
      N_("The column with the label of an arc"), "COL" },
    { "where", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.where,
      N_("Import only the rows that meet CONDITION"), N_("CONDITION") },
  };
  const GOptionEntry others[] = {
    { "step", 0, 0, G_OPTION_ARG_STRING, &flags->step,
      N_("The length of a step, in the unit of the time column (default: 1)"), "S" },
    { "round", 0, 0, G_OPTION_ARG_STRING, &flags->rounding,
      N_("How times become whole steps (default: up)"), "up|nearest" },
    { "capacity-per", 0, 0, G_OPTION_ARG_STRING, &flags->capacity_per,
      N_("Capacities count per P units of time (default: per step)"), "P" },
    { "source", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->mapping.sources,
      N_("Make a node a source; can be repeated"), "ID" },
    { "sink", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags->mapping.sinks,
      N_("Make a node a sink; can be repeated"), "ID" },
    { "supply", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.supply,
      N_("The column of the nodes that gives supplies"), "COL" },
    { "demand", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.demand,
      N_("The column of the nodes that gives demands"), "COL" },
    { "wait", 0, 0, G_OPTION_ARG_NONE, &flags->mapping.wait, N_("Let flow wait at every node"),
      NULL },
    { "merge", 0, 0, G_OPTION_ARG_NONE, &flags->mapping.merge_lookalikes,
      N_("Merge ids that differ only in letter case or spaces"), NULL },
    { "start", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.start,
      N_("The time of day at step 0, such as 07:30 or “sat 07:30”"), N_("TIME") },
    { "mode", 0, 0, G_OPTION_ARG_STRING, &flags->mapping.mode,
      N_("Who travels on a GMNS network (default: auto)"), N_("USE") },
    { "horizon", 0, 0, G_OPTION_ARG_STRING, &flags->horizon,
      N_("The last step (default: the suggested one)"), "T" },
    { "amount", 0, 0, G_OPTION_ARG_STRING, &flags->amount,
      N_("The amount to send, max or min (default: the demands, or 1)"), "V" },
    { "decimal-mark", 0, 0, G_OPTION_ARG_STRING, &flags->decimal_mark,
      N_("What decides a number such as 1.234 in a CSV file"), "point|comma" },
    { "length-unit", 0, 0, G_OPTION_ARG_STRING, &flags->length_unit,
      N_("The unit of a GMNS file’s lengths, whatever its config.csv says"), "m|km|ft|mi" },
  };
  g_autoptr (GArray) entries = g_array_new (TRUE, TRUE, sizeof (GOptionEntry));

  g_array_append_vals (entries, files, G_N_ELEMENTS (files));
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      const FfQuantityInfo *info = ff_quantity_info (quantity);
      const GOptionEntry entry = {
        info->key,         0,    0, G_OPTION_ARG_STRING, &flags->mapping.values[quantity],
        info->import_help, "COL"
      };

      g_array_append_val (entries, entry);
    }
  g_array_append_vals (entries, others, G_N_ELEMENTS (others));

  return ff_cli_parse (
      arguments, _("FILE"),
      _("Turn a table, a workbook or another program’s network into a Flowfront network."),
      &g_array_index (entries, GOptionEntry, 0), error);
}

static gboolean
parse_positive (const char *flag, const char *text, FfDecimal *value, GError **error)
{
  return ff_cli_parse_quantity (flag, text, FF_QUANTITY_NUMBER, value, error) &&
         (text == NULL || ff_decimal_sign (*value) > 0 ||
          ff_cli_refuse (error, "%s: %s", flag, _("must be greater than 0")));
}

static gboolean
read_flags (Flags *flags, FfReadOptions *options, GError **error)
{
  /* In the order of the words for --length-unit, below. */
  static const FfLengthUnit units[] = { FF_LENGTH_METRE, FF_LENGTH_KILOMETRE, FF_LENGTH_FOOT,
                                        FF_LENGTH_MILE };
  FfMapping *mapping = &flags->mapping;
  FfDecimal horizon = FF_DECIMAL_ZERO;
  guint nearest = 0;
  guint comma = 0;
  guint unit = 0;

  if (flags->output == NULL && flags->update == NULL)
    return ff_cli_refuse (error, _("say where the network goes, with -o OUT.flowfront"));
  if (!parse_positive ("--step", flags->step, &mapping->step, error) ||
      !parse_positive ("--capacity-per", flags->capacity_per, &mapping->capacity_per, error) ||
      !ff_cli_parse_quantity ("--horizon", flags->horizon, FF_QUANTITY_HORIZON, &horizon, error) ||
      !ff_cli_parse_quantity ("--amount", flags->amount, FF_QUANTITY_AMOUNT, &mapping->amount,
                              error) ||
      !ff_cli_parse_word ("--round", flags->rounding, FF_KEYS ("up", "nearest"), &nearest, error) ||
      !ff_cli_parse_word ("--decimal-mark", flags->decimal_mark, FF_KEYS ("point", "comma"), &comma,
                          error) ||
      !ff_cli_parse_word ("--length-unit", flags->length_unit, FF_KEYS ("m", "km", "ft", "mi"),
                          &unit, error))
    return FALSE;

  options->sheet = flags->sheet;
  mapping->round_to_nearest = nearest == 1;
  mapping->has_horizon = flags->horizon != NULL;
  mapping->horizon = (guint) horizon.units;
  if (flags->decimal_mark != NULL)
    options->decimal_mark = comma == 1 ? ',' : '.';
  if (flags->length_unit != NULL)
    options->length_unit = units[unit];
  return TRUE;
}

static FfImportSource *
load (const char *path, const FfReadOptions *options, GError **error)
{
  g_autoptr (GFile) file = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *name = NULL;

  if (!g_str_equal (path, "-"))
    {
      file = g_vfs_get_file_for_path (g_vfs_get_local (), path);
      return ff_import_source_load (file, options, NULL, error);
    }
  name = ff_path_display_name (path);
  bytes = ff_read_path (path, FF_MAX_FILE_SIZE, NULL, error);
  return bytes != NULL
             ? ff_import_source_parse ((FfImportInput){ name, bytes }, (FfImportInput){ 0 },
                                       (FfImportInput){ 0 }, options, NULL, error)
             : NULL;
}

/* Reads the file at @path, and fills in the rest of @record. The caller frees both results. */
static FfImport *
run (const char *path, FfImportRecord *record, FfImportSource **source, GError **error)
{
  FfImport *import;

  *source = load (path, record->options, error);
  import = *source != NULL ? ff_import_run (*source, record->mapping, NULL, NULL, error) : NULL;
  record->path = g_str_equal (path, "-") ? NULL : path;
  record->source = *source;
  record->import = import;
  return import;
}

static void
print_notices (const GPtrArray *notices)
{
  for (guint i = 0; i < notices->len; i++)
    ff_cli_notice ("%s", (const char *) g_ptr_array_index (notices, i));
}

/* Flags that are given overrule the remembered choices. */
static gboolean
update_network (const char *path, const Flags *flags, const FfReadOptions *given, GError **error)
{
  g_autoptr (FfNetwork) network = ff_cli_load (flags->update, NULL, error);
  g_auto (GStrv) overruled = ff_mapping_to_texts (&flags->mapping, given);
  g_auto (FfMapping) mapping = { 0 };
  FfReadOptions options = { 0 };
  const gboolean recalled =
      network != NULL && ff_recall_import (network, &mapping, &options, error);
  g_autoptr (GFile) recalled_nodes = options.nodes;
  FfImportRecord record = { .options = &options, .mapping = &mapping };
  g_autoptr (FfImportSource) source = NULL;
  g_autoptr (FfImport) import = NULL;
  g_autoptr (FfUpdate) update = NULL;
  g_autofree char *summary = NULL;
  void (*print) (const char *, ...) G_GNUC_PRINTF (1, 2) =
      g_strcmp0 (flags->output, "-") == 0 ? g_printerr : g_print;

  options.nodes = given->nodes != NULL ? given->nodes : recalled_nodes;
  if (!recalled ||
      !ff_mapping_from_texts ((const char *const *) overruled, &mapping, &options, error))
    return FALSE;
  import = run (path, &record, &source, error);
  update = import != NULL ? ff_update_new (network, &record, error) : NULL;
  if (update == NULL ||
      (flags->output != NULL && !ff_network_save_path (update->network, flags->output, error)))
    return FALSE;

  summary = ff_update_summarize (update);
  for (guint i = 0; i < update->changes->len; i++)
    print ("%s\n", (const char *) g_ptr_array_index (update->changes, i));
  print ("%s\n", summary);
  print_notices (import->notices);
  print_notices (update->notices);
  if (flags->output == NULL && update->changes->len > 0)
    ff_cli_notice ("%s",
                   _("Nothing is written yet. To apply this, add -o and the network’s file."));
  return TRUE;
}

FfExitCode
ff_cli_import (char **arguments, GError **error)
{
  g_auto (Flags) flags = { 0 };
  g_auto (GStrv) operands = parse_flags (arguments, &flags, error);
  g_autoptr (GFile) nodes = NULL;
  g_autoptr (FfImportSource) source = NULL;
  g_autoptr (FfImport) import = NULL;
  g_autofree char *report = NULL;
  FfReadOptions options = { 0 };
  FfImportRecord record = { .options = &options, .mapping = &flags.mapping };

  if (operands == NULL || !read_flags (&flags, &options, error))
    return FF_EXIT_BAD_INPUT;
  if (flags.nodes != NULL)
    nodes = g_vfs_get_file_for_path (g_vfs_get_local (), flags.nodes);
  options.nodes = nodes;
  if (!ff_cli_check_output (flags.output, operands[0], error) ||
      (flags.nodes != NULL && !ff_cli_check_output (flags.output, flags.nodes, error)))
    return FF_EXIT_BAD_INPUT;

  if (flags.update != NULL)
    return update_network (operands[0], &flags, &options, error) ? FF_EXIT_DONE : FF_EXIT_BAD_INPUT;

  import = run (operands[0], &record, &source, error);
  if (import == NULL)
    return FF_EXIT_BAD_INPUT;
  if (flags.amount != NULL && ff_decimal_sign (flags.mapping.amount) == 0)
    import->network->amount = FF_AMOUNT_VALUE_LEAST;
  ff_remember_import (import->network, &record);
  if (!ff_network_save_path (import->network, flags.output, error))
    return FF_EXIT_BAD_INPUT;

  report = ff_cli_describe_import (import, source);
  if (g_str_equal (flags.output, "-"))
    g_printerr ("%s", report);
  else
    g_print ("%s", report);
  print_notices (import->notices);
  if (!ff_network_has_terminal (import->network, FF_LINK_SOURCE) ||
      !ff_network_has_terminal (import->network, FF_LINK_SINK))
    ff_cli_notice ("%s", _("To be solved, the network needs a source and a sink: give --source and "
                           "--sink, or mark them in the window."));
  return FF_EXIT_DONE;
}
