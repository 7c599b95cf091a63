#include "io/import/readers/ff-wkt.h"

#include "io/ff-text.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define SPACES " \t\r\n"
#define MAX_COORDINATES 4 /* x, y, a height and a measure */

/* Moves past @word, in any letter case, if that comes next. */
static gboolean
skip_word (const char **at, const char *word)
{
  const char *start = *at + strspn (*at, SPACES);

  if (g_ascii_strncasecmp (start, word, strlen (word)) != 0)
    return FALSE;
  *at = start + strlen (word);
  return TRUE;
}

/* Moves to the opening bracket, or to EMPTY. */
static gboolean
skip_type (const char **at)
{
  if (skip_word (at, "SRID="))
    {
      *at += strspn (*at, G_CSET_DIGITS);
      skip_word (at, ";");
    }
  skip_word (at, "MULTI");
  if (!skip_word (at, "POINT") && !skip_word (at, "LINESTRING"))
    return FALSE;
  skip_word (at, "Z");
  skip_word (at, "M");
  *at += strspn (*at, SPACES);
  return **at == '(' || g_ascii_strcasecmp (*at, "EMPTY") == 0;
}

gboolean
ff_wkt_recognises (const char *text)
{
  return skip_type (&text);
}

static gboolean
read_point (const char **at, GArray *points)
{
  double numbers[MAX_COORDINATES];
  guint count = 0;

  for (; count < MAX_COORDINATES; count++)
    {
      char *end;

      numbers[count] = g_ascii_strtod (*at, &end);
      if (end == *at)
        break;
      if ((count < 2 && !isfinite (numbers[count])) || strchr (SPACES ",)", *end) == NULL)
        return FALSE;
      *at = end;
    }
  if (count < 2)
    return FALSE;
  g_array_append_vals (points, &(FfVector){ numbers[0], numbers[1] }, 1);
  return TRUE;
}

static gboolean
passes (const GArray *points, guint index, FfVector point)
{
  const FfVector own = g_array_index (points, FfVector, index);

  return own.x == point.x && own.y == point.y;
}

/* Appends @part to @line, forwards or backwards, if one of its ends is the line's last point. */
static gboolean
continue_line (GArray *line, const GArray *part)
{
  const FfVector end = g_array_index (line, FfVector, line->len - 1);
  const gboolean forwards = passes (part, 0, end);

  if (!forwards && !passes (part, part->len - 1, end))
    return FALSE;
  for (guint i = 1; i < part->len; i++)
    g_array_append_val (line, g_array_index (part, FfVector, forwards ? i : part->len - 1 - i));
  return TRUE;
}

/* Reads "(x y, x y)" or "EMPTY". */
static gboolean
read_part (const char **at, GPtrArray *pieces)
{
  g_autoptr (GArray) part = g_array_new (FALSE, FALSE, sizeof (FfVector));

  if (!skip_word (at, "("))
    return skip_word (at, "EMPTY");
  do
    if (!read_point (at, part))
      return FALSE;
  while (skip_word (at, ","));
  if (pieces->len == 0 || !continue_line (g_ptr_array_index (pieces, pieces->len - 1), part))
    g_ptr_array_add (pieces, g_steal_pointer (&part));
  return skip_word (at, ")");
}

static gboolean
read_shape (const char **at, GPtrArray *pieces)
{
  const char *inside;

  if (!skip_type (at))
    return FALSE;
  inside = *at + 1;
  if (**at != '(' || !(skip_word (&inside, "(") || skip_word (&inside, "EMPTY")))
    return read_part (at, pieces);
  ++*at;
  do
    if (!read_part (at, pieces))
      return FALSE;
  while (skip_word (at, ","));
  return skip_word (at, ")");
}

GPtrArray *
ff_wkt_read (const char *text, GError **error)
{
  g_autoptr (GPtrArray) pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree char *shown = NULL;
  const char *at = text;

  if (read_shape (&at, pieces) && at[strspn (at, SPACES)] == '\0')
    return g_steal_pointer (&pieces);

  shown = ff_text_excerpt (ff_wkt_recognises (text) ? at : text, -1);
  if (!ff_wkt_recognises (text))
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("“%s” is not a point or a line"), shown);
  else if (*shown == '\0')
    g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("the shape is cut short"));
  else
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("the shape cannot be read from “%s” on"),
                 shown);
  return NULL;
}

gboolean
ff_wkt_read_line (const char *text, GArray *points)
{
  g_autoptr (GPtrArray) pieces = ff_wkt_read (text, NULL);

  for (guint i = 0; pieces != NULL && i < pieces->len; i++)
    {
      const GArray *piece = g_ptr_array_index (pieces, i);

      g_array_append_vals (points, piece->data, piece->len);
    }
  return pieces != NULL;
}

const char *
ff_format_shortest (char *buffer, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (buffer, G_ASCII_DTOSTR_BUF_SIZE, formats[i], value),
                        NULL) == value)
      break;
  return buffer;
}

char *
ff_wkt_write_line (const FfVector *points, guint n_points)
{
  GString *text = g_string_new ("LINESTRING (");
  char x[G_ASCII_DTOSTR_BUF_SIZE];
  char y[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint i = 0; i < n_points; i++)
    g_string_append_printf (text, "%s%s %s", i > 0 ? ", " : "", ff_format_shortest (x, points[i].x),
                            ff_format_shortest (y, points[i].y));
  return g_string_free (g_string_append_c (text, ')'), FALSE);
}
