#include "cli/ff-text-table.h"

#include <string.h>

#define GAP 2

struct _FfTextTable
{
  const char *alignment;
  GPtrArray *cells;
};

static void
append_printable (GString *text, const char *raw)
{
  g_autofree char *valid = g_utf8_make_valid (raw, -1);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    {
      const gunichar character = g_utf8_get_char (at);

      g_string_append_unichar (text, g_unichar_iscntrl (character) ? ' ' : character);
    }
}

void
ff_append_line (GString *text, const char *line)
{
  append_printable (text, line);
  g_string_append_c (text, '\n');
}

void
ff_append_line_printf (GString *text, const char *format, ...)
{
  g_autofree char *line = NULL;
  va_list arguments;

  va_start (arguments, format);
  line = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  ff_append_line (text, line);
}

FfTextTable *
ff_text_table_new (const char *alignment)
{
  FfTextTable *table = g_new (FfTextTable, 1);

  *table = (FfTextTable){ alignment, g_ptr_array_new_with_free_func (g_free) };
  return table;
}

void
ff_text_table_free (FfTextTable *table)
{
  g_ptr_array_unref (table->cells);
  g_free (table);
}

static gsize
width_of (const char *cell)
{
  gsize width = 0;

  for (; *cell != '\0'; cell = g_utf8_next_char (cell))
    {
      const gunichar character = g_utf8_get_char (cell);

      if (character < 0x80 || !g_unichar_iszerowidth (character))
        width += character >= 0x80 && g_unichar_iswide (character) ? 2 : 1;
    }
  return width;
}

void
ff_text_table_write (const FfTextTable *table, FfOutput *output)
{
  const gsize n_columns = strlen (table->alignment);
  g_autofree gsize *widths = g_new0 (gsize, n_columns);
  gsize owed = 0; /* spaces, which are not written unless something follows them */

  for (guint i = 0; i < table->cells->len; i++)
    widths[i % n_columns] = MAX (widths[i % n_columns], width_of (table->cells->pdata[i]));
  for (guint i = 0; i < table->cells->len && ff_output_drain (output); i++)
    {
      const char *cell = table->cells->pdata[i];
      const gsize column = i % n_columns;
      const gsize padding = widths[column] - width_of (cell);
      const gboolean right = table->alignment[column] == 'r';

      for (owed += right ? padding : 0; *cell != '\0' && owed > 0; owed--)
        g_string_append_c (output->text, ' ');
      append_printable (output->text, cell);
      owed += GAP + (right ? 0 : padding);
      if (column + 1 == n_columns)
        {
          g_string_append_c (output->text, '\n');
          owed = 0;
        }
    }
}

void
ff_text_table_take (FfTextTable *table, char *cell)
{
  g_ptr_array_add (table->cells, cell);
}

void
ff_text_table_add (FfTextTable *table, ...)
{
  va_list arguments;

  va_start (arguments, table);
  for (const char *cell; (cell = va_arg (arguments, const char *)) != NULL;)
    ff_text_table_take (table, g_strdup (cell));
  va_end (arguments);
}

void
ff_text_table_add_count (FfTextTable *table, guint count)
{
  ff_text_table_take (table, g_strdup_printf ("%u", count));
}

void
ff_text_table_add_decimal (FfTextTable *table, FfDecimal value)
{
  ff_text_table_take (table, ff_decimal_format (value));
}

void
ff_text_table_add_change (FfTextTable *table, FfDecimal change)
{
  g_autofree char *number = ff_decimal_format (change);

  ff_text_table_take (table, g_strconcat (ff_decimal_sign (change) > 0 ? "+" : "", number, NULL));
}

void
ff_text_table_add_interval (FfTextTable *table, const FfFraction lambda[2])
{
  g_autofree char *from = ff_fraction_to_string (lambda[0]);
  g_autofree char *to = ff_fraction_to_string (lambda[1]);

  ff_text_table_take (table, g_strconcat (from, " … ", to, NULL));
}

void
ff_text_table_add_step (FfTextTable *table, const FfNetwork *network, guint step)
{
  g_autofree char *time = NULL;

  if (!network->clock.enabled)
    {
      ff_text_table_add_count (table, step);
      return;
    }
  time = ff_clock_format_step (&network->clock, step);
  ff_text_table_take (table, g_strdup_printf ("%u (%s)", step, time));
}

void
ff_text_table_add_criteria (FfTextTable *table, const FfNetwork *network)
{
  for (guint i = 0; i < 2; i++)
    {
      const char *name = ff_network_criterion_name (network, i);
      const char *unit = network->criteria[i].unit;

      ff_text_table_take (table,
                          unit != NULL ? g_strdup_printf ("%s (%s)", name, unit) : g_strdup (name));
    }
}
