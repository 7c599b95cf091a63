#include "model/ff-quantity.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define UNLIMITED_FROM G_GINT64_CONSTANT (1000000000000000)
#define MAX_QUOTED_BYTES 40

const char *
ff_quantity_key (FfQuantity quantity)
{
  static const char *const keys[] = { "transit", "capacity", "cost1",   "cost2",
                                      "total",   "amount",   "horizon", "step" };

  return keys[quantity];
}

static gboolean
is_limit (FfQuantity quantity)
{
  return quantity == FF_QUANTITY_CAPACITY || quantity == FF_QUANTITY_TOTAL;
}

FfDecimal
ff_quantity_default (FfQuantity quantity)
{
  if (is_limit (quantity))
    return FF_DECIMAL_UNLIMITED;
  return ff_decimal_from_int (quantity == FF_QUANTITY_TRANSIT || quantity == FF_QUANTITY_AMOUNT);
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, message);
  return FALSE;
}

static gboolean
check_steps (FfDecimal value, int most, GError **error)
{
  if (value.places > 0)
    return refuse (error, _("must be a whole number of steps"));
  if (value.units > most)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_LIMIT, _("must be at most %d; use longer steps"),
                   most);
      return FALSE;
    }
  return TRUE;
}

gboolean
ff_quantity_check (FfQuantity quantity, FfDecimal *value, GError **error)
{
  const gboolean is_cost = quantity == FF_QUANTITY_COST1 || quantity == FF_QUANTITY_COST2;

  if (value->unlimited && (quantity == FF_QUANTITY_HORIZON || quantity == FF_QUANTITY_STEP))
    return refuse (error, _("must be a whole number of steps"));
  if (value->unlimited)
    return is_limit (quantity) || quantity == FF_QUANTITY_AMOUNT ||
           refuse (error, _("cannot be unlimited; a capacity of 0 closes an arc"));
  if (quantity == FF_QUANTITY_AMOUNT && value->units <= 0)
    return refuse (error, _("must be greater than 0"));
  if (!is_cost && value->units < 0)
    return refuse (error, _("cannot be negative"));

  if (is_limit (quantity))
    {
      if (value->places == 0 && value->units >= UNLIMITED_FROM)
        *value = FF_DECIMAL_UNLIMITED;
      return TRUE;
    }
  if (!is_cost && quantity != FF_QUANTITY_AMOUNT)
    return check_steps (*value, quantity == FF_QUANTITY_HORIZON ? FF_MAX_HORIZON : FF_MAX_STEP,
                        error);
  if (value->units != (gint64) value->units &&
      ABS (value->units) >= ff_int128_power_of_ten (FF_DECIMAL_INPUT_MAGNITUDE))
    return refuse (error, _("is too large for exact arithmetic; use a larger unit"));
  return TRUE;
}

static gboolean
is_word (const char *text, gsize length, const char *word)
{
  return length == strlen (word) && g_ascii_strncasecmp (text, word, length) == 0;
}

static gboolean
means_unlimited (FfQuantity quantity, const char *text, gsize length)
{
  return is_word (text, length, "inf") || is_word (text, length, "infinity") ||
         is_word (text, length, "unlimited") || is_word (text, length, "∞") ||
         (quantity == FF_QUANTITY_AMOUNT && is_word (text, length, "max"));
}

static gboolean
refuse_text (const char *text, gsize length, GError **error)
{
  g_autofree char *shown = g_utf8_make_valid (text, (gssize) MIN (length, MAX_QUOTED_BYTES));

  if (length == 0)
    return refuse (error, _("needs a number"));
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("“%s” is not a number"), shown);
  return FALSE;
}

gboolean
ff_quantity_parse (FfQuantity quantity, const char *text, gssize length, FfDecimal *value,
                   gboolean *rounded, GError **error)
{
  const gsize size = length < 0 ? strlen (text) : (gsize) length;
  FfDecimal read = FF_DECIMAL_UNLIMITED;
  const FfDecimalReading reading = ff_decimal_parse (text, (gssize) size, &read);

  if (reading == FF_DECIMAL_NOT_A_NUMBER && !means_unlimited (quantity, text, size))
    return refuse_text (text, size, error);
  if (!ff_quantity_check (quantity, &read, error))
    return FALSE;
  if (reading == FF_DECIMAL_ROUNDED && !read.unlimited && rounded != NULL)
    *rounded = TRUE;
  *value = read;
  return TRUE;
}

gboolean
ff_quantity_parse_typed (FfQuantity quantity, const char *text, FfDecimal *value, GError **error)
{
  g_autofree char *typed = g_strstrip (g_strdup (text));
  g_autoptr (GString) plain = g_string_new (typed);
  FfDecimal unused;

  g_string_replace (plain, ",", ".", 0);
  g_string_replace (plain, "−", "-", 0);
  /* An error quotes what was typed, not what it was turned into. */
  if (ff_decimal_parse (plain->str, -1, &unused) == FF_DECIMAL_NOT_A_NUMBER)
    g_string_assign (plain, typed);
  return ff_quantity_parse (quantity, plain->str, -1, value, NULL, error);
}
