/* Common shapes of a profile. */
#pragma once

#include "model/ff-network.h"

typedef enum
{
  FF_PRESET_CONSTANT,  /* base at every step */
  FF_PRESET_RAMP,      /* base until first, then evenly to peak at last and after */
  FF_PRESET_RUSH_HOUR, /* base, but from first to last it rises to peak, stays and falls */
  FF_PRESET_CLOSED,    /* 0 from first to last, and otherwise as it was */
} FfPresetKind;

#define FF_N_PRESETS 4

typedef struct
{
  FfPresetKind kind;
  FfQuantity quantity;
  guint first;
  guint last;
  FfDecimal base;
  FfDecimal peak;
} FfPreset;

/* Numbers to start from, which suit the @current profile and the horizon. */
FfPreset ff_preset_suggest (FfPresetKind kind, FfQuantity quantity, const FfProfile *current,
                            guint horizon);
/* Only FF_PRESET_CLOSED depends on @current. NULL if the numbers make no such shape. */
FfProfile *ff_preset_apply (const FfPreset *preset, const FfProfile *current, GError **error);
