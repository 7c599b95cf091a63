#include "model/fields/ff-time-text.h"

#include "model/ff-display.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define DAY 86400
#define MAX_DAY 100000000
/* FF_MAX_STEP times this still has no more digits than an input. */
#define MAX_UNITS_PER_STEP 100000
#define DIGITS "0123456789"

static const struct
{
  const char *symbol;
  const char *word;
  int seconds;
} units[] = {
  { N_("d"), "days", DAY },
  { N_("h"), "hours", 3600 },
  { N_("min"), "minutes", 60 },
  { N_("s"), "seconds", 1 },
};

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, message);
  return FALSE;
}

/* FALSE unless the quotient is a whole number. */
static gboolean
divide_evenly (FfDecimal dividend, FfDecimal divisor, FfDecimal *quotient)
{
  FfDecimal product;

  return ff_decimal_multiply_divide (dividend, ff_decimal_from_int (1), divisor, 0, FF_ROUND_DOWN,
                                     quotient) &&
         ff_decimal_multiply (*quotient, divisor, &product) && ff_decimal_equal (product, dividend);
}

/* Returns an index into units[], and sets @count to @seconds in that unit. */
static guint
largest_unit (FfDecimal seconds, FfDecimal *count)
{
  for (guint i = 0; i + 1 < G_N_ELEMENTS (units); i++)
    if (divide_evenly (seconds, ff_decimal_from_int (units[i].seconds), count))
      return i;
  *count = seconds;
  return G_N_ELEMENTS (units) - 1;
}

FfTimeUnit
ff_time_unit (const FfClock *clock)
{
  FfTimeUnit unit = { _("steps"), ff_decimal_from_int (1) };

  if (clock != NULL && clock->enabled)
    unit.name = _(units[largest_unit (clock->step_seconds, &unit.per_step)].symbol);
  return unit;
}

const char *
ff_skip_word (const char *text, const char *english, const char *translated)
{
  const char *const words[] = { english, translated };

  text += strspn (text, " ");
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    {
      const gsize length = strlen (words[i]);

      if (g_ascii_strncasecmp (text, words[i], length) == 0 && !g_ascii_isalpha (text[length]))
        return text + length + strspn (text + length, " ");
    }
  return NULL;
}

/* Takes the day out of "Day 2 07:30" or "07:30 +1d", and leaves the time of day in @text. Sets
 * @days to how many days after the first it is, or to -1 if none is named. */
static gboolean
take_day (GString *text, gint64 *days)
{
  const gboolean is_named = g_unichar_isalpha (g_utf8_get_char_validated (text->str, -1));
  const char *plus = strchr (text->str, '+');
  const char *digits = is_named ? strpbrk (text->str, DIGITS) : plus != NULL ? plus + 1 : NULL;
  char *end = NULL;

  *days = -1;
  if (digits == NULL)
    return !is_named;
  *days = (gint64) MIN (g_ascii_strtoull (digits, &end, 10), MAX_DAY) - (is_named ? 1 : 0);
  if (end == digits)
    return FALSE;
  if (is_named)
    g_string_erase (text, 0, end - text->str);
  else
    g_string_truncate (text, (gsize) (plus - text->str));
  return *days >= 0;
}

static gboolean
parse_moment (const FfClock *clock, const char *typed, FfDecimal *step, GError **error)
{
  g_autoptr (GString) text = g_string_new (typed);
  guint seconds = clock->start_seconds;
  gint64 elapsed;
  gint64 days;

  if (!take_day (text, &days))
    return refuse (error, _("must be a step or a time, such as 07:30 or Day 2 07:30"));
  if (text->len > 0 && !ff_clock_parse_time (text->str, &seconds, error))
    return FALSE;
  elapsed = (gint64) seconds - clock->start_seconds;
  elapsed = days < 0 ? (elapsed + DAY) % DAY : elapsed + days * DAY;
  if (elapsed < 0 || !divide_evenly (ff_decimal_from_int (elapsed), clock->step_seconds, step))
    return refuse (error, _("no step starts at that time"));
  return ff_quantity_check (FF_QUANTITY_STEP, step, error);
}

gboolean
ff_step_parse_typed (const FfClock *clock, const char *text, guint *step, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_utf8_make_valid (text, -1));
  const char *number = ff_skip_word (trimmed, "step", C_("typed", "step"));
  const gboolean is_time =
      number == NULL && clock != NULL && clock->enabled &&
      (strchr (trimmed, ':') != NULL || g_unichar_isalpha (g_utf8_get_char (trimmed)));
  FfDecimal value;

  if (is_time ? !parse_moment (clock, trimmed, &value, error)
              : !ff_quantity_parse_typed (FF_QUANTITY_STEP, number != NULL ? number : trimmed,
                                          &value, error))
    return FALSE;
  *step = (guint) value.units;
  return TRUE;
}

char *
ff_step_format_time (const FfNetwork *network, guint step)
{
  g_autofree char *time = NULL;
  guint named;

  if (network == NULL || !network->clock.enabled)
    return NULL;
  time = ff_display_moment (network, step);
  if (!ff_step_parse_typed (&network->clock, time, &named, NULL) || named != step)
    return NULL;
  return g_steal_pointer (&time);
}

char *
ff_step_format (const FfNetwork *network, guint step)
{
  char *time = ff_step_format_time (network, step);

  return time != NULL ? time : g_strdup_printf ("%u", step);
}

char *
ff_seconds_format (FfDecimal seconds)
{
  FfDecimal count;
  const guint unit = largest_unit (seconds, &count);
  g_autofree char *number = ff_decimal_format (count);

  return g_strconcat (number, " ", _(units[unit].symbol), NULL);
}

/* Cuts the letters off the end of @text, and returns them. */
static char *
take_unit (char *text)
{
  char *start = text + strlen (text);
  char *word;

  while (start > text && g_unichar_isalpha (g_utf8_get_char (g_utf8_prev_char (start))))
    start = g_utf8_prev_char (start);
  word = g_strdup (start);
  *start = '\0';
  return word;
}

/* The seconds in the unit @word, or 0 if it is none. */
static int
unit_seconds (const char *word)
{
  for (guint i = 0; *word != '\0' && i < G_N_ELEMENTS (units); i++)
    if (g_str_equal (word, _(units[i].symbol)) || g_str_has_prefix (units[i].word, word))
      return units[i].seconds;
  return 0;
}

static gboolean
parse_seconds (const char *text, FfDecimal current, FfDecimal *seconds, GError **error)
{
  g_autofree char *number = g_strstrip (g_utf8_make_valid (text, -1));
  g_autofree char *word = take_unit (number);
  FfDecimal count;
  const int factor =
      *word == '\0' ? units[largest_unit (current, &count)].seconds : unit_seconds (word);

  /* With an unknown unit, the error quotes all of the text as not being a number. */
  if (!ff_quantity_parse_typed (FF_QUANTITY_NUMBER, factor > 0 ? number : text, &count, error))
    return FALSE;
  if (ff_decimal_sign (count) < 0)
    return refuse (error, _("cannot be negative"));
  return ff_decimal_multiply (count, ff_decimal_from_int (factor), seconds) ||
         refuse (error, _("is too large for exact arithmetic; use a larger unit"));
}

gboolean
ff_seconds_parse_typed (const char *text, FfDecimal current, FfDecimal *seconds, GError **error)
{
  if (!parse_seconds (text, current, seconds, error) ||
      !ff_quantity_check (FF_QUANTITY_AMOUNT, seconds, error))
    return FALSE;
  *seconds = ff_decimal_round_to_input (*seconds);
  return TRUE;
}

static gboolean
transit_is_time (const FfClock *clock)
{
  return clock != NULL && clock->enabled &&
         ff_time_unit (clock).per_step.units <= MAX_UNITS_PER_STEP;
}

FfTimeUnit
ff_transit_unit (const FfClock *clock)
{
  return ff_time_unit (transit_is_time (clock) ? clock : NULL);
}

gboolean
ff_transit_parse_typed (const FfClock *clock, const char *text, FfDecimal *steps, GError **error)
{
  g_autofree char *number = g_strstrip (g_utf8_make_valid (text, -1));
  g_autofree char *word = take_unit (number);
  g_autofree char *length = NULL;
  FfDecimal seconds;

  if (ff_skip_word (word, "steps", _("steps")) != NULL ||
      ff_skip_word (word, "step", C_("typed", "step")) != NULL)
    return ff_quantity_parse_typed (FF_QUANTITY_TRANSIT, number, steps, error);
  if (!transit_is_time (clock))
    return ff_quantity_parse_typed (FF_QUANTITY_TRANSIT, text, steps, error);
  if (!parse_seconds (text, clock->step_seconds, &seconds, error))
    return FALSE;
  if (divide_evenly (seconds, clock->step_seconds, steps))
    return ff_quantity_check (FF_QUANTITY_TRANSIT, steps, error);
  length = ff_seconds_format (clock->step_seconds);
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
               _("must be a multiple of %s, the length of a step"), length);
  return FALSE;
}
