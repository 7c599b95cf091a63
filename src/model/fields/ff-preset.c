#include "model/fields/ff-preset.h"

#include "model/ff-error.h"
#include "model/fields/ff-profile-edit.h"

#include <glib/gi18n.h>

/* A slope has at most this many pieces. On a longer one, each piece lasts several steps. */
#define MAX_STAIRS 1000
#define EXTRA_PLACES 2
#define SOME_CAPACITY 10

FfPreset
ff_preset_suggest (FfPresetKind kind, FfQuantity quantity, const FfProfile *current, guint horizon)
{
  FfPreset preset = { kind, quantity, horizon / 4, horizon - horizon / 4,
                      ff_profile_at (current, 0) };
  const double factor = ff_quantity_info (quantity)->range == FF_RANGE_LIMIT ? 0.5 : 2;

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

  if (preset->kind == FF_PRESET_CONSTANT)
    return ff_profile_new_constant (preset->base);
  if (fault != NULL)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, fault);
      return NULL;
    }
  if (preset->kind == FF_PRESET_CLOSED)
    return ff_profile_with_range (current, preset->first, preset->last, FF_DECIMAL_ZERO);
  return make_slopes (preset);
}
