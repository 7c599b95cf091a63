#include "model/fields/ff-profile-text.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define N_SUMMARIZED 8

static const FfClock *
clock_of (const FfNetwork *network)
{
  return network != NULL ? &network->clock : NULL;
}

char *
ff_value_format (FfDecimal value, FfQuantity quantity, const FfNetwork *network)
{
  if (quantity == FF_QUANTITY_TRANSIT)
    ff_decimal_multiply (value, ff_transit_unit (clock_of (network)).per_step, &value);
  return ff_decimal_format (value);
}

static void
append_value (GString *text, FfDecimal value, FfQuantity quantity, const FfNetwork *network)
{
  g_autofree char *number = ff_value_format (value, quantity, network);

  g_string_append (text, number);
}

char *
ff_profile_format (const FfProfile *profile, FfQuantity quantity, const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  append_value (text, ff_profile_at (profile, 0), quantity, network);
  for (guint i = 1; i < ff_profile_n_pieces (profile); i++)
    {
      const FfPiece piece = ff_profile_piece (profile, i);
      g_autofree char *time = ff_step_format_time (network, piece.step);

      g_string_append (text, " → ");
      append_value (text, piece.value, quantity, network);
      /* Translators: one word, as in “2 → 5 at step 3” and “2 → 5 at 10:12”. It is read back. */
      g_string_append_printf (text, " %s ", C_("typed", "at"));
      if (time != NULL)
        g_string_append (text, time);
      else
        /* Translators: one word, as in “2 → 5 at step 3”. It is read back. */
        g_string_append_printf (text, "%s %u", C_("typed", "step"), piece.step);
    }
  return g_string_free (text, FALSE);
}

char *
ff_profile_summarize (const FfProfile *profile, FfQuantity quantity, const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (ff_profile_n_pieces (profile), N_SUMMARIZED); i++)
    {
      g_string_append (text, i > 0 ? "→" : "");
      append_value (text, ff_profile_piece (profile, i).value, quantity, network);
    }
  if (ff_profile_n_pieces (profile) > N_SUMMARIZED)
    g_string_append (text, "…");
  return g_string_free (text, FALSE);
}

char *
ff_profile_to_cells (const FfProfile *profile, FfQuantity quantity, const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ff_profile_n_pieces (profile); i++)
    {
      const FfPiece piece = ff_profile_piece (profile, i);

      /* One row of two cells would be read as the values of two steps. */
      if (ff_profile_n_pieces (profile) > 1)
        g_string_append_printf (text, "%s%u\t", i > 0 ? "\n" : "", piece.step);
      append_value (text, piece.value, quantity, network);
    }
  return g_string_free (text, FALSE);
}

static gboolean
is_blank (const char *text)
{
  return text[strspn (text, " \t\r\n")] == '\0';
}

gboolean
ff_value_of_blank (FfQuantity quantity, FfDecimal *value)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);

  if (info->measure != FF_MEASURE_FLOW || info->links == 0)
    return FALSE;
  *value = info->default_value;
  return TRUE;
}

static gboolean
parse_number (FfQuantity quantity, const FfNetwork *network, const char *text, FfDecimal *value,
              GError **error)
{
  if (quantity == FF_QUANTITY_TRANSIT)
    return ff_transit_parse_typed (clock_of (network), text, value, error);
  return ff_quantity_parse_typed (quantity, text, value, error);
}

gboolean
ff_value_parse_typed (FfQuantity quantity, const FfNetwork *network, const char *text,
                      FfDecimal *value, GError **error)
{
  return (is_blank (text) && ff_value_of_blank (quantity, value)) ||
         parse_number (quantity, network, text, value, error);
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

/* Cuts "at 10:12" off the end of @entry, and returns the moment. NULL if it names none. */
static const char *
take_moment (char *entry)
{
  for (char *space = strchr (entry, ' '); space != NULL; space = strchr (space + 1, ' '))
    {
      const char *moment = space[1] != ' ' ? ff_skip_word (space, "at", C_("typed", "at")) : NULL;

      if (moment != NULL)
        {
          *space = '\0';
          return moment;
        }
    }
  return NULL;
}

/* On entry, piece->step is the step to use if @entry names none. */
static gboolean
parse_entry (FfQuantity quantity, const FfNetwork *network, char *entry, FfPiece *piece,
             GError **error)
{
  const char *moment = take_moment (entry);
  char *colon = moment == NULL ? strchr (entry, ':') : NULL;
  FfDecimal step = ff_decimal_from_int (piece->step);

  if (colon != NULL)
    {
      *colon = '\0';
      moment = entry;
    }
  if (moment != NULL ? !ff_step_parse_typed (clock_of (network), moment, &piece->step, error)
                     : !ff_quantity_check (FF_QUANTITY_STEP, &step, error))
    {
      /* Translators: this precedes a reason, such as “cannot be negative”. */
      g_prefix_error (error, "%s", _("the step of a change: "));
      return FALSE;
    }
  return parse_number (quantity, network, colon != NULL ? colon + 1 : entry, &piece->value, error);
}

FfProfile *
ff_profile_parse_typed (FfQuantity quantity, const FfNetwork *network, const char *text,
                        GError **error)
{
  g_autoptr (GString) plain = g_string_new (text);
  g_auto (GStrv) entries = NULL;
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  FfPiece piece = { 0 };

  if (is_blank (text))
    return ff_value_parse_typed (quantity, network, text, &piece.value, error)
               ? ff_profile_new_constant (piece.value)
               : NULL;
  g_string_replace (plain, "→", ";", 0);
  g_string_replace (plain, "->", ";", 0);
  entries = g_strsplit_set (plain->str, ";", -1);
  for (guint i = 0; entries[i] != NULL; i++, piece.step++)
    {
      if (entries[i + 1] == NULL && is_blank (entries[i]))
        break;
      if (!parse_entry (quantity, network, entries[i], &piece, error))
        return NULL;
      g_array_append_val (pieces, piece);
    }
  return ff_profile_from_loose_pieces (pieces, error);
}
