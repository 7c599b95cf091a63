/* Reading a command's options. */
#include "config.h"

#include "cli/ff-cli.h"

#include <glib/gi18n.h>
#include <sys/stat.h>

gboolean
ff_cli_refuse (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (
      error, g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
  va_end (arguments);
  return FALSE;
}

/* GOption leaves "--" among the operands when one of them starts with a dash. */
static GStrv
list_operands (char **rest)
{
  g_autoptr (GStrvBuilder) operands = g_strv_builder_new ();
  gboolean past_separator = FALSE;

  for (guint i = 1; rest[i] != NULL; i++)
    if (!past_separator && g_str_equal (rest[i], "--"))
      past_separator = TRUE;
    else
      g_strv_builder_add (operands, rest[i]);
  return g_strv_builder_end (operands);
}

GStrv
ff_cli_parse (char **arguments, const char *operands, const char *summary,
              const GOptionEntry *entries, GError **error)
{
  g_autofree char *program = g_strconcat ("flowfront-cli ", arguments[0], NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (operands);
  g_auto (GStrv) words = g_strsplit (operands, " ", -1);
  g_auto (GStrv) rest = g_strdupv (arguments);
  g_auto (GStrv) given = NULL;
  g_autoptr (GError) cause = NULL;

  g_set_prgname (program);
  g_option_context_set_summary (context, summary);
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, &rest, &cause))
    {
      ff_cli_refuse (error, _("%s; “%s --help” lists the options"), cause->message, program);
      return NULL;
    }
  given = list_operands (rest);
  if (g_strv_length (given) != g_strv_length (words))
    {
      ff_cli_refuse (error, _("usage: %s [OPTION…] %s"), program, operands);
      return NULL;
    }
  if (g_strv_length (given) == 2 && g_str_equal (given[0], "-") && g_str_equal (given[1], "-"))
    {
      ff_cli_refuse (error, _("only one of the files can be standard input"));
      return NULL;
    }
  return g_steal_pointer (&given);
}

gboolean
ff_cli_parse_quantity (const char *flag, const char *text, FfQuantity quantity, FfDecimal *value,
                       GError **error)
{
  gboolean rounded = FALSE;

  if (text != NULL && !ff_quantity_parse (quantity, text, -1, value, &rounded, error))
    {
      g_prefix_error (error, "%s: ", flag);
      return FALSE;
    }
  if (rounded)
    ff_cli_notice (_("%s was rounded to 15 significant digits and 9 decimals"), flag);
  return TRUE;
}

gboolean
ff_cli_parse_count (const char *flag, const char *text, guint least, guint most, guint *value,
                    GError **error)
{
  guint64 number;

  if (text == NULL)
    return TRUE;
  if (!g_ascii_string_to_unsigned (text, 10, least, most, &number, NULL))
    return most >= G_MAXINT
               ? ff_cli_refuse (error, _("%s: “%s” is not a whole number of %u or more"), flag,
                                text, least)
               : ff_cli_refuse (error, _("%s: “%s” is not a whole number from %u to %u"), flag,
                                text, least, most);
  *value = (guint) number;
  return TRUE;
}

gboolean
ff_cli_parse_word (const char *flag, const char *text, const char *const *words, guint *value,
                   GError **error)
{
  g_autofree char *list = NULL;

  if (text == NULL)
    return TRUE;
  for (guint i = 0; words[i] != NULL; i++)
    if (g_ascii_strcasecmp (text, words[i]) == 0)
      {
        *value = i;
        return TRUE;
      }
  list = g_strjoinv (", ", (char **) words);
  return ff_cli_refuse (error, _("%s: “%s” is not one of %s"), flag, text, list);
}

gboolean
ff_cli_check_output (const char *output, const char *input, GError **error)
{
  struct stat written;
  struct stat source;
  const gboolean both_exist =
      output != NULL && stat (output, &written) == 0 && stat (input, &source) == 0;
  const gboolean same_file =
      both_exist && written.st_dev == source.st_dev && written.st_ino == source.st_ino;

  if (!same_file || !S_ISREG (written.st_mode))
    return TRUE;
  return ff_cli_refuse (error, _("--output: %s is the input, and would be overwritten"), output);
}
