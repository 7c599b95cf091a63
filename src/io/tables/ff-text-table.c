#include "io/tables/ff-text-table.h"

#include "model/ff-display.h"

#include <string.h>

#define GAP 2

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

  *table = (FfTextTable){ alignment, g_ptr_array_new_with_free_func (g_free),
                          g_ptr_array_new_with_free_func (g_free) };
  return table;
}

void
ff_text_table_free (FfTextTable *table)
{
  g_ptr_array_unref (table->cells);
  g_ptr_array_unref (table->formulas);
  g_free (table);
}

gsize
ff_text_width (const char *text)
{
  gsize width = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      const gunichar character = g_utf8_get_char (text);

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
    widths[i % n_columns] = MAX (widths[i % n_columns], ff_text_width (table->cells->pdata[i]));
  for (guint i = 0; i < table->cells->len && ff_output_drain (output); i++)
    {
      const char *cell = table->cells->pdata[i];
      const gsize column = i % n_columns;
      const gsize padding = widths[column] - ff_text_width (cell);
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
ff_text_table_set_formula (FfTextTable *table, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_set_size (table->formulas, (int) table->cells->len - 1);
  g_ptr_array_add (table->formulas, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

const char *
ff_text_table_formula (const FfTextTable *table, guint index)
{
  return index < table->formulas->len ? table->formulas->pdata[index] : NULL;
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
  char *number = ff_decimal_format (value);

  ff_text_table_take (table, number);
  if (value.unlimited)
    ff_text_table_set_formula (table, "\\infty");
  else if (ff_decimal_sign (value) < 0)
    /* In math mode a decimal comma would be followed by a space. */
    ff_text_table_set_formula (table, "-\\mbox{%s}", number + 1);
}

void
ff_text_table_add_change (FfTextTable *table, FfDecimal change)
{
  g_autofree char *number = ff_decimal_format (change);

  if (ff_decimal_sign (change) > 0)
    ff_text_table_take (table, g_strconcat ("+", number, NULL));
  else
    ff_text_table_add_decimal (table, change);
}

void
ff_text_table_add_fraction (FfTextTable *table, FfFraction fraction)
{
  ff_text_table_take (table, ff_fraction_to_string (fraction));
}

void
ff_text_table_add_costs (FfTextTable *table, guint point, const FfDecimal cost[2])
{
  g_autofree char *costs =
      ff_display_pair (ff_decimal_format (cost[0]), ff_decimal_format (cost[1]));
  g_autoptr (GString) formula = g_string_new (costs);

  /* Only the mark between the two costs is followed by a space. */
  g_string_replace (formula, ",", "{,}", 0);
  g_string_replace (formula, "{,} ", ", ", 0);
  if (point == FF_NONE)
    {
      ff_text_table_add (table, costs, NULL);
      ff_text_table_set_formula (table, "%s", formula->str);
      return;
    }
  ff_text_table_take (table, g_strdup_printf ("Y%u = %s", point, costs));
  ff_text_table_set_formula (table, "Y_{%u} = %s", point, formula->str);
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
