#include "model/ff-quantity.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define UNLIMITED_FROM G_GINT64_CONSTANT (1000000000000000)
#define MAX_QUOTED_BYTES 40

static const FfQuantityInfo quantities[FF_N_QUANTITIES] = {
  [FF_QUANTITY_TRANSIT] = {
    .key = "transit",
    .title = N_("Transit"),
    .help = N_("How many steps the arc takes"),
    .links = FF_ON_ARCS,
    .is_profile = TRUE,
    .measure = FF_MEASURE_TIME,
    .range = FF_RANGE_STEPS,
    .most_steps = FF_MAX_STEP,
    .default_value = { .units = 1 },
    .always_saved = TRUE,
    .import_label = N_("_Transit time"),
    .import_help = N_("The column, or the constant, that gives the time on an arc"),
    .import_heading = N_("Steps"),
  },
  [FF_QUANTITY_CAPACITY] = {
    .key = "capacity",
    .title = N_("Capacity"),
    .help = N_("The most that can enter in one step. Empty is unlimited, and 0 is closed."),
    .links = FF_ON_ALL_LINKS,
    .is_profile = TRUE,
    .measure = FF_MEASURE_FLOW,
    .range = FF_RANGE_LIMIT,
    .default_value = { .unlimited = TRUE },
    .import_label = N_("Ca_pacity"),
    .import_help = N_("The column, or the constant, that gives the capacity"),
    .import_heading = N_("Capacity per step"),
  },
  [FF_QUANTITY_COST1] = {
    .key = "cost1",
    .help = N_("The first cost of each unit of flow"),
    .links = FF_ON_ALL_LINKS,
    .is_profile = TRUE,
    .measure = FF_MEASURE_COST,
    .criterion = 0,
    .range = FF_RANGE_FINITE,
    .import_label = N_("Cost _1"),
    .import_help = N_("The column, or the constant, that gives cost 1"),
  },
  [FF_QUANTITY_COST2] = {
    .key = "cost2",
    .help = N_("The second cost of each unit of flow"),
    .links = FF_ON_ALL_LINKS,
    .is_profile = TRUE,
    .measure = FF_MEASURE_COST,
    .criterion = 1,
    .range = FF_RANGE_FINITE,
    .import_label = N_("Cost _2"),
    .import_help = N_("The column, or the constant, that gives cost 2"),
  },
  [FF_QUANTITY_MINIMUM] = {
    .key = "minimum",
    .title = N_("Minimum"),
    .help = N_("The least that must enter in each step"),
    .links = FF_ON_ALL_LINKS,
    .is_profile = TRUE,
    .measure = FF_MEASURE_FLOW,
    .range = FF_RANGE_NOT_NEGATIVE,
    .needs_version_2 = TRUE,
    .import_label = N_("_Minimum"),
    .import_help = N_("The column, or the constant, that gives the least flow"),
    .import_heading = N_("Minimum per step"),
  },
  [FF_QUANTITY_TOTAL] = {
    .key = "total",
    .title = N_("Total"),
    .help = N_("The most over all steps together. Empty is unlimited."),
    .links = FF_ON_TERMINALS,
    .measure = FF_MEASURE_FLOW,
    .range = FF_RANGE_LIMIT,
    .default_value = { .unlimited = TRUE },
  },
  [FF_QUANTITY_MIN_TOTAL] = {
    .key = "min_total",
    .title = N_("Least total"),
    .help = N_("The least over all steps together"),
    .links = FF_ON_TERMINALS,
    .measure = FF_MEASURE_FLOW,
    .range = FF_RANGE_NOT_NEGATIVE,
    .needs_version_2 = TRUE,
  },

  [FF_QUANTITY_AMOUNT] = { "amount", .measure = FF_MEASURE_FLOW, .range = FF_RANGE_AMOUNT,
                           .default_value = { .units = 1 } },
  [FF_QUANTITY_ARRIVAL] = { "arrival", .measure = FF_MEASURE_COST, .range = FF_RANGE_NOT_NEGATIVE },
  [FF_QUANTITY_HORIZON] = { "horizon", .measure = FF_MEASURE_TIME, .range = FF_RANGE_STEPS,
                            .most_steps = FF_MAX_HORIZON },
  [FF_QUANTITY_STEP] = { "step", .measure = FF_MEASURE_TIME, .range = FF_RANGE_STEPS,
                         .most_steps = FF_MAX_STEP },
  [FF_QUANTITY_NUMBER] = { "number", .range = FF_RANGE_FINITE },
};

const FfQuantityInfo *
ff_quantity_info (FfQuantity quantity)
{
  g_return_val_if_fail (quantity < FF_N_QUANTITIES, NULL);

  return &quantities[quantity];
}

const char *
ff_quantity_key (FfQuantity quantity)
{
  return quantities[quantity].key;
}

FfDecimal
ff_quantity_default (FfQuantity quantity)
{
  return quantities[quantity].default_value;
}

gboolean
ff_quantity_applies (FfQuantity quantity, FfLinkKind kind)
{
  return (quantities[quantity].links & (1U << kind)) != 0;
}

FfQuantity
ff_quantity_next (FfQuantity start, FfLinkKind kind)
{
  while (start < FF_N_LINK_QUANTITIES && !ff_quantity_applies (start, kind))
    start++;
  return start;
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

static gboolean
check_unlimited (const FfQuantityInfo *info, GError **error)
{
  if (info->range == FF_RANGE_LIMIT || info->range == FF_RANGE_AMOUNT)
    return TRUE;
  if (info->range == FF_RANGE_STEPS && info->links == 0)
    return refuse (error, _("must be a whole number of steps"));
  if (info->range == FF_RANGE_NOT_NEGATIVE)
    return refuse (error, _("cannot be unlimited"));
  return refuse (error, _("cannot be unlimited; a capacity of 0 closes an arc"));
}

gboolean
ff_quantity_check (FfQuantity quantity, FfDecimal *value, GError **error)
{
  const FfQuantityInfo *info = &quantities[quantity];
  const gboolean fits_64_bits = value->units == (gint64) value->units;

  if (value->unlimited)
    return check_unlimited (info, error);
  if (info->range == FF_RANGE_AMOUNT && value->units <= 0)
    return refuse (error, _("must be greater than 0"));
  if (info->range != FF_RANGE_FINITE && value->units < 0)
    return refuse (error, _("cannot be negative"));

  if (info->range == FF_RANGE_LIMIT)
    {
      if (value->places == 0 && value->units >= UNLIMITED_FROM)
        *value = FF_DECIMAL_UNLIMITED;
      return TRUE;
    }
  if (info->range == FF_RANGE_STEPS)
    return check_steps (*value, info->most_steps, error);
  if (!fits_64_bits && ABS (value->units) >= ff_int128_power_of_ten (FF_DECIMAL_INPUT_MAGNITUDE))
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
         (quantities[quantity].range == FF_RANGE_AMOUNT && is_word (text, length, "max"));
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

  if (quantities[quantity].range == FF_RANGE_AMOUNT && is_word (text, size, "min"))
    {
      *value = FF_AMOUNT_VALUE_LEAST;
      return TRUE;
    }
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
