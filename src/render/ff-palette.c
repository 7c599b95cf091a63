#include "render/ff-palette.h"

#define CHANNEL(hex, shift) ((((hex) >> (shift)) & 0xff) / 255.0)
#define RGB(hex)                                                                                   \
  {                                                                                                \
    CHANNEL (hex, 16), CHANNEL (hex, 8), CHANNEL (hex, 0), 1.0                                     \
  }

static const FfPalette palettes[FF_N_THEMES] = {
  [FF_THEME_LIGHT] = {
    .background = RGB (0xffffff), .text = RGB (0x242424), .muted = RGB (0x646469),
    .line = RGB (0x5e5c64), .faint = RGB (0xbdbcc2), .grid = RGB (0xebebed),
    .node = RGB (0xffffff), .selection = RGB (0x1c71d8), .flow = RGB (0x2b8cc9),
    .shade = RGB (0xe1eff8), .full = RGB (0x073a63), .source = RGB (0x00845f),
    .sink = RGB (0x7a2e63), .mark = RGB (0xd55e00), .gain = RGB (0x009e73),
    .loss = RGB (0x9c2f00), .warning = RGB (0xc01c28), .weight = 1.0,
    .arrived = RGB (0xd3acdc),
    .pipe = RGB (0xe1e3ea), .ramp = { RGB (0xe9b44c), RGB (0xcf4a4f), RGB (0x4a1260) },
  },
  [FF_THEME_DARK] = {
    .background = RGB (0x1e1e1e), .text = RGB (0xf2f2f2), .muted = RGB (0xababb0),
    .line = RGB (0xa9a8ae), .faint = RGB (0x56555b), .grid = RGB (0x303033),
    .node = RGB (0x2a2a2d), .selection = RGB (0x78aeed), .flow = RGB (0x3d9bd6),
    .shade = RGB (0x21333f), .full = RGB (0xcfeaff), .source = RGB (0x3fd6a6),
    .sink = RGB (0xcc79a7), .mark = RGB (0xf5b12b), .gain = RGB (0x5fe3b8),
    .loss = RGB (0xe8702a), .warning = RGB (0xff7b63), .weight = 1.0,
    .arrived = RGB (0x744886),
    .pipe = RGB (0x42434a), .ramp = { RGB (0x8462b8), RGB (0xe0626a), RGB (0xfde79a) },
  },
  [FF_THEME_HIGH_CONTRAST] = {
    .background = RGB (0xffffff), .text = RGB (0x000000), .muted = RGB (0x2e2e2e),
    .line = RGB (0x000000), .faint = RGB (0x858585), .grid = RGB (0xc8c8c8),
    .node = RGB (0xffffff), .selection = RGB (0x0b4fb0), .flow = RGB (0x0072b2),
    .shade = RGB (0xd3e7f5), .full = RGB (0x001a33), .source = RGB (0x00734f),
    .sink = RGB (0x5c1447), .mark = RGB (0xb84a00), .gain = RGB (0x00845f),
    .loss = RGB (0x731f00), .warning = RGB (0xa1000e), .weight = 1.5,
    .arrived = RGB (0xc598d2),
    .pipe = RGB (0xc4c4c8), .ramp = { RGB (0xc98a10), RGB (0xb02535), RGB (0x2e0540) },
  },
  [FF_THEME_HIGH_CONTRAST_DARK] = {
    .background = RGB (0x1e1e1e), .text = RGB (0xffffff), .muted = RGB (0xe0e0e0),
    .line = RGB (0xffffff), .faint = RGB (0x8c8c8c), .grid = RGB (0x505050),
    .node = RGB (0x000000), .selection = RGB (0x99c7ff), .flow = RGB (0x46a8e3),
    .shade = RGB (0x1f3c50), .full = RGB (0xf0f9ff), .source = RGB (0x6cf5c8),
    .sink = RGB (0xe08dbb), .mark = RGB (0xffc94d), .gain = RGB (0x85ffd8),
    .loss = RGB (0xf5823d), .warning = RGB (0xff9785), .weight = 1.5,
    .arrived = RGB (0x744886),
    .pipe = RGB (0x5c5c60), .ramp = { RGB (0x9170c4), RGB (0xff808a), RGB (0xfff6c8) },
  },
  [FF_THEME_PRINT] = {
    .background = RGB (0xffffff), .text = RGB (0x000000), .muted = RGB (0x4d4d4d),
    .line = RGB (0x333333), .faint = RGB (0xb3b3b3), .grid = RGB (0xe3e3e3),
    .node = RGB (0xffffff), .selection = RGB (0x1c71d8), .flow = RGB (0x2b8cc9),
    .shade = RGB (0xe1eff8), .full = RGB (0x073a63), .source = RGB (0x00845f),
    .sink = RGB (0x7a2e63), .mark = RGB (0xd55e00), .gain = RGB (0x009e73),
    .loss = RGB (0x9c2f00), .warning = RGB (0xc01c28), .weight = 1.0,
    .arrived = RGB (0xd3acdc),
    .pipe = RGB (0xdfe1e7), .ramp = { RGB (0xe9b44c), RGB (0xcf4a4f), RGB (0x4a1260) },
  },
};

const FfPalette *
ff_palette_get (FfTheme theme)
{
  g_return_val_if_fail (theme < FF_N_THEMES, &palettes[FF_THEME_LIGHT]);

  return &palettes[theme];
}

void
ff_color_set (cairo_t *cr, FfColor color)
{
  cairo_set_source_rgba (cr, color.red, color.green, color.blue, color.alpha);
}

FfColor
ff_color_fade (FfColor color, double alpha)
{
  color.alpha *= alpha;
  return color;
}

FfColor
ff_color_mix (FfColor a, FfColor b, double share)
{
  return (FfColor){
    a.red + (b.red - a.red) * share,
    a.green + (b.green - a.green) * share,
    a.blue + (b.blue - a.blue) * share,
    a.alpha + (b.alpha - a.alpha) * share,
  };
}
