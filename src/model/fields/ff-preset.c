#include "model/fields/ff-preset.h"

#include "model/ff-error.h"
#include "model/fields/ff-profile-edit.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* A slope has at most this many pieces. On a longer one, each piece lasts several steps. */
#define MAX_STAIRS 1000
#define EXTRA_PLACES 2
#define SOME_CAPACITY 10

gboolean
ff_preset_is_slope (FfPresetKind kind)
{
  return kind == FF_PRESET_RAMP || kind == FF_PRESET_RUSH_HOUR;
}

FfPreset
ff_preset_suggest (FfPresetKind kind, FfQuantity quantity, const FfProfile *current, guint horizon)
{
  FfPreset preset = { kind, quantity, horizon / 4, horizon - horizon / 4,
                      ff_profile_at (current, 0) };
  const double factor = ff_quantity_info (quantity)->range == FF_RANGE_LIMIT ? 0.5 : 2;

  if (!ff_preset_is_slope (kind))
    {
      preset.first = kind == FF_PRESET_CLOSED ? preset.first : 0;
      preset.last = FF_NONE;
      if (kind == FF_PRESET_SCALE || kind == FF_PRESET_ADD)
        preset.base = ff_decimal_from_int (kind == FF_PRESET_SCALE ? 1 : 0);
      return preset;
    }
  if (kind == FF_PRESET_RAMP)
    {
      preset.first = 0;
      preset.last = MAX (horizon, 1);
      if (preset.base.unlimited)
        preset.base = ff_decimal_from_int (SOME_CAPACITY);
    }
  if (preset.base.unlimited)
    preset.peak = ff_decimal_from_int (SOME_CAPACITY);
  else if (ff_decimal_sign (preset.base) == 0)
    preset.peak = ff_decimal_from_int (1);
  else
    preset.peak = ff_decimal_from_double (ff_decimal_to_double (preset.base) * factor);
  if (!ff_quantity_check (quantity, &preset.peak, NULL))
    preset.peak = preset.base;
  return preset;
}

gboolean
ff_preset_parse_last (FfPreset *preset, const FfNetwork *network, const char *text, GError **error)
{
  const gboolean can_be_open = !ff_preset_is_slope (preset->kind);
  guint last = network->horizon;

  if (!(can_be_open && text[strspn (text, " ")] == '\0') &&
      !ff_step_parse_typed (&network->clock, text, &last, error))
    return FALSE;
  preset->last = can_be_open && last == network->horizon ? FF_NONE : last;
  return TRUE;
}

gboolean
ff_preset_parse_value (const FfPreset *preset, const FfNetwork *network, const char *text,
                       FfDecimal *value, GError **error)
{
  const char *start = text + strspn (text, " ");
  const gboolean is_negative = *start == '-' || g_str_has_prefix (start, "−");

  if (preset->kind != FF_PRESET_SCALE && preset->kind != FF_PRESET_ADD)
    return ff_value_parse_typed (preset->quantity, network, text, value, error);
  if (preset->kind == FF_PRESET_SCALE || preset->quantity != FF_QUANTITY_TRANSIT)
    return ff_quantity_parse_typed (FF_QUANTITY_NUMBER, text, value, error);
  if (!ff_transit_parse_typed (&network->clock, is_negative ? g_utf8_next_char (start) : start,
                               value, error))
    return FALSE;
  value->units *= is_negative ? -1 : 1;
  return TRUE;
}

/* The value @part / @whole of the way from base to peak. */
static FfDecimal
between (const FfPreset *preset, guint part, guint whole)
{
  const guint given_places = MAX (preset->base.places, preset->peak.places);
  const guint places = ff_quantity_info (preset->quantity)->range == FF_RANGE_STEPS
                           ? 0
                           : MIN (given_places + EXTRA_PLACES, FF_DECIMAL_INPUT_PLACES);
  const gboolean is_on_slope = part < whole && !preset->base.unlimited && !preset->peak.unlimited;
  FfDecimal value;

  if (is_on_slope && ff_decimal_subtract (preset->peak, preset->base, &value) &&
      ff_decimal_multiply_divide (value, ff_decimal_from_int (part), ff_decimal_from_int (whole),
                                  places, FF_ROUND_NEAREST, &value) &&
      ff_decimal_add (preset->base, value, &value))
    return value;
  return preset->peak;
}

static FfProfile *
make_slopes (const FfPreset *preset)
{
  const guint span = preset->last - preset->first;
  const guint n_stairs = MIN (span, MAX_STAIRS);
  g_autofree FfPiece *pieces = g_new (FfPiece, n_stairs + 3);
  guint count = 0;

  if (preset->first > 0)
    pieces[count++] = (FfPiece){ 0, preset->base };
  for (guint i = 0; i <= n_stairs; i++)
    {
      const guint offset = (guint) ((guint64) span * i / MAX (n_stairs, 1));
      const FfDecimal value =
          preset->kind == FF_PRESET_RAMP
              ? between (preset, offset, span)
              : between (preset, MIN (offset, span - offset) + 1, (span + 1) / 3 + 1);

      pieces[count++] = (FfPiece){ preset->first + offset, value };
    }
  if (preset->kind == FF_PRESET_RUSH_HOUR && preset->last < FF_MAX_STEP)
    pieces[count++] = (FfPiece){ preset->last + 1, preset->base };
  return ff_profile_new (pieces, count);
}

/* Scales or adds to @value. An unlimited one stays so, unless it is scaled by 0. */
static gboolean
change_value (const FfPreset *preset, FfDecimal *value, GError **error)
{
  const gboolean is_whole = ff_quantity_info (preset->quantity)->range == FF_RANGE_STEPS;
  gboolean fits = TRUE;

  if (value->unlimited && preset->kind == FF_PRESET_SCALE && ff_decimal_sign (preset->base) <= 0)
    *value = preset->base;
  else if (value->unlimited)
    return TRUE;
  else if (preset->kind == FF_PRESET_ADD)
    fits = ff_decimal_add (*value, preset->base, value);
  else
    fits = ff_decimal_multiply_divide (*value, preset->base, ff_decimal_from_int (1),
                                       is_whole ? 0 : FF_DECIMAL_INPUT_PLACES, FF_ROUND_NEAREST,
                                       value);
  if (!fits)
    g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT,
                         _("is too large for exact arithmetic; use a larger unit"));
  else if (ff_quantity_check (preset->quantity, value, error))
    return TRUE;
  /* Translators: this precedes a reason, such as “cannot be negative”. */
  g_prefix_error (error, "%s", _("the result "));
  return FALSE;
}

static FfProfile *
change_values (const FfPreset *preset, const FfProfile *current, GError **error)
{
  const guint count = ff_profile_n_pieces (current);
  g_autofree FfPiece *pieces = g_new (FfPiece, count);
  g_autoptr (FfProfile) changed = NULL;

  for (guint i = 0; i < count; i++)
    {
      pieces[i] = ff_profile_piece (current, i);
      if (pieces[i].step <= preset->last && ff_profile_piece_end (current, i) >= preset->first &&
          !change_value (preset, &pieces[i].value, error))
        return NULL;
    }
  changed = ff_profile_new (pieces, count);
  return ff_profile_with_edit (
      current, &(FfProfileEdit){ changed, changed, { preset->first, preset->last } });
}

static const char *
find_fault (const FfPreset *preset)
{
  if (preset->last < preset->first)
    return _("The last step cannot come before the first");
  if (preset->kind == FF_PRESET_RAMP && preset->last == preset->first)
    return _("A ramp needs two different steps");
  if (preset->kind == FF_PRESET_RAMP && (preset->base.unlimited || preset->peak.unlimited))
    return _("A ramp cannot start or end unlimited");
  return NULL;
}

FfProfile *
ff_preset_apply (const FfPreset *preset, const FfProfile *current, GError **error)
{
  const char *fault = find_fault (preset);

  if (fault != NULL)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, fault);
      return NULL;
    }
  if (preset->kind == FF_PRESET_SCALE || preset->kind == FF_PRESET_ADD)
    return change_values (preset, current, error);
  if (preset->kind == FF_PRESET_CONSTANT)
    return ff_profile_with_range (current, preset->first, preset->last, preset->base);
  if (preset->kind == FF_PRESET_CLOSED)
    return ff_profile_with_range (current, preset->first, preset->last, FF_DECIMAL_ZERO);
  return make_slopes (preset);
}
