/* Common shapes of a profile, and common changes to one. */
#pragma once

#include "model/ff-network.h"

typedef enum
{
  FF_PRESET_CONSTANT,  /* base from first to last, and otherwise as it was */
  FF_PRESET_RAMP,      /* base until first, then evenly to peak at last and after */
  FF_PRESET_RUSH_HOUR, /* base, but from first to last it rises to peak, stays and falls */
  FF_PRESET_CLOSED,    /* 0 from first to last, and otherwise as it was */
  FF_PRESET_SCALE,     /* likewise its own value times base */
  FF_PRESET_ADD,       /* likewise its own value plus base */
} FfPresetKind;

#define FF_N_PRESETS 6

typedef struct
{
  FfPresetKind kind;
  FfQuantity quantity;
  guint first;
  guint last; /* FF_NONE for ever, unless ff_preset_is_slope() */
  FfDecimal base;
  FfDecimal peak;
} FfPreset;

/* Numbers to start from, which suit the @current profile and the horizon. */
FfPreset ff_preset_suggest (FfPresetKind kind, FfQuantity quantity, const FfProfile *current,
                            guint horizon);
/* A slope replaces the whole profile. The other presets change only some of its steps. */
gboolean ff_preset_is_slope (FfPresetKind kind);
/* Reads the last step. Unless the preset is a slope, the horizon and blank text mean for ever, so
 * that a longer horizon does not reopen a road. */
gboolean ff_preset_parse_last (FfPreset *preset, const FfNetwork *network, const char *text,
                               GError **error);
/* Reads the base or the peak. What is added can be negative, whatever the quantity. */
gboolean ff_preset_parse_value (const FfPreset *preset, const FfNetwork *network, const char *text,
                                FfDecimal *value, GError **error);
/* NULL if the numbers make no such shape, or a value that the quantity cannot have. */
FfProfile *ff_preset_apply (const FfPreset *preset, const FfProfile *current, GError **error);
