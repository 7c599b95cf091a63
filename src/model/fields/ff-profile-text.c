#include "model/fields/ff-profile-text.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define N_SUMMARIZED 8

static char *
join_pieces (const FfProfile *profile, const char *after_step, const char *between)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ff_profile_n_pieces (profile); i++)
    {
      const FfPiece piece = ff_profile_piece (profile, i);
      g_autofree char *value = ff_decimal_format (piece.value);

      g_string_append_printf (text, "%s%u%s%s", i > 0 ? between : "", piece.step, after_step,
                              value);
    }
  return g_string_free (text, FALSE);
}

char *
ff_profile_format (const FfProfile *profile)
{
  if (ff_profile_n_pieces (profile) == 1)
    return ff_decimal_format (ff_profile_at (profile, 0));
  return join_pieces (profile, ": ", "; ");
}

char *
ff_profile_summarize (const FfProfile *profile)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (ff_profile_n_pieces (profile), N_SUMMARIZED); i++)
    {
      g_autofree char *value = ff_decimal_format (ff_profile_piece (profile, i).value);

      g_string_append_printf (text, "%s%s", i > 0 ? "→" : "", value);
    }
  if (ff_profile_n_pieces (profile) > N_SUMMARIZED)
    g_string_append (text, "…");
  return g_string_free (text, FALSE);
}

char *
ff_profile_format_range (const FfProfile *profile)
{
  FfDecimal least = ff_profile_at (profile, 0);
  FfDecimal most = least;
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  for (guint i = 1; i < ff_profile_n_pieces (profile); i++)
    {
      const FfDecimal value = ff_profile_piece (profile, i).value;

      if (ff_decimal_compare (value, least) < 0)
        least = value;
      if (ff_decimal_compare (value, most) > 0)
        most = value;
    }
  first = ff_decimal_format (least);
  second = ff_decimal_format (most);
  return ff_decimal_equal (least, most) ? g_steal_pointer (&first)
                                        : g_strconcat (first, "–", second, NULL);
}

char *
ff_profile_to_cells (const FfProfile *profile)
{
  /* One row of two cells would be read as the values of two steps. */
  if (ff_profile_n_pieces (profile) == 1)
    return ff_profile_format (profile);
  return join_pieces (profile, "\t", "\n");
}

static gboolean
is_blank (const char *text)
{
  return text[strspn (text, " \t\r\n")] == '\0';
}

gboolean
ff_value_parse_typed (FfQuantity quantity, const char *text, FfDecimal *value, GError **error)
{
  if (is_blank (text) && ff_quantity_default (quantity).unlimited)
    {
      *value = FF_DECIMAL_UNLIMITED;
      return TRUE;
    }
  return ff_quantity_parse_typed (quantity, text, value, error);
}

static gboolean
parse_time_of_day (const FfClock *clock, const char *text, FfDecimal *step, GError **error)
{
  const gint64 day = G_TIME_SPAN_DAY / G_TIME_SPAN_SECOND;
  FfDecimal elapsed;
  FfDecimal reached;
  guint seconds;

  if (!ff_clock_parse_time (text, &seconds, error))
    return FALSE;
  elapsed = ff_decimal_from_int ((seconds + day - clock->start_seconds) % day);
  if (ff_decimal_multiply_divide (elapsed, ff_decimal_from_int (1), clock->step_seconds, 0,
                                  FF_ROUND_DOWN, step) &&
      ff_decimal_multiply (*step, clock->step_seconds, &reached) &&
      ff_decimal_equal (reached, elapsed))
    return ff_quantity_check (FF_QUANTITY_STEP, step, error);
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("no step starts at that time"));
  return FALSE;
}

gboolean
ff_step_parse_typed (const FfClock *clock, const char *text, guint *step, GError **error)
{
  FfDecimal value;

  if (clock != NULL && clock->enabled && strchr (text, ':') != NULL
          ? !parse_time_of_day (clock, text, &value, error)
          : !ff_quantity_parse_typed (FF_QUANTITY_STEP, text, &value, error))
    return FALSE;
  *step = (guint) value.units;
  return TRUE;
}

FfProfile *
ff_profile_from_loose_pieces (GArray *pieces, GError **error)
{
  g_array_sort (pieces, ff_piece_compare_steps);
  if (pieces->len == 0 || g_array_index (pieces, FfPiece, 0).step != 0)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("step 0 needs a value"));
      return NULL;
    }
  for (guint i = 1; i < pieces->len; i++)
    if (g_array_index (pieces, FfPiece, i).step == g_array_index (pieces, FfPiece, i - 1).step)
      {
        g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("step %u has two values"),
                     g_array_index (pieces, FfPiece, i).step);
        return NULL;
      }
  return ff_profile_new (&g_array_index (pieces, FfPiece, 0), pieces->len);
}

/* On entry, piece->step is the step to use if @entry names none. */
static gboolean
parse_entry (FfQuantity quantity, char *entry, FfPiece *piece, GError **error)
{
  char *colon = strchr (entry, ':');
  FfDecimal step = ff_decimal_from_int (piece->step);

  if (colon != NULL)
    *colon = '\0';
  if (colon != NULL ? !ff_step_parse_typed (NULL, entry, &piece->step, error)
                    : !ff_quantity_check (FF_QUANTITY_STEP, &step, error))
    {
      /* Translators: this precedes a reason, such as “cannot be negative”. */
      g_prefix_error (error, "%s", _("the step before a colon: "));
      return FALSE;
    }
  return ff_quantity_parse_typed (quantity, colon != NULL ? colon + 1 : entry, &piece->value,
                                  error);
}

FfProfile *
ff_profile_parse_typed (FfQuantity quantity, const char *text, GError **error)
{
  g_auto (GStrv) entries = g_strsplit_set (text, ";", -1);
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  FfPiece piece = { 0 };

  if (is_blank (text))
    return ff_value_parse_typed (quantity, text, &piece.value, error)
               ? ff_profile_new_constant (piece.value)
               : NULL;
  for (guint i = 0; entries[i] != NULL; i++, piece.step++)
    {
      if (entries[i + 1] == NULL && is_blank (entries[i]))
        break;
      if (!parse_entry (quantity, entries[i], &piece, error))
        return NULL;
      g_array_append_val (pieces, piece);
    }
  return ff_profile_from_loose_pieces (pieces, error);
}
