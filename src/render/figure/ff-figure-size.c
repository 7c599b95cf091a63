#include "render/figure/ff-figure-size.h"

static const struct
{
  const char *key;
  FfFigureSize size;
} presets[FF_N_PRESETS] = {
  [FF_PRESET_COLUMN] = { "column", { 85, .text_points = 8 } },
  [FF_PRESET_DOUBLE_COLUMN] = { "double-column", { 175, .text_points = 8 } },
  /* 13⅓ × 7½ inches, which is 1280 × 720 pixels at 96 to the inch. */
  [FF_PRESET_SLIDE] = { "slide", { 25.4 * 40 / 3, 25.4 * 7.5, .text_points = 16 } },
};

FfFigureSize
ff_figure_preset_size (FfFigurePreset preset)
{
  g_return_val_if_fail (preset < FF_N_PRESETS, (FfFigureSize){ 0 });

  return presets[preset].size;
}

/* Moves @text past the number. */
static gboolean
read_length (const char **text, double *length)
{
  g_autofree char *digits = g_strndup (*text, strspn (*text, "0123456789."));
  char *end;

  *length = g_ascii_strtod (digits, &end);
  *text += strlen (digits);
  return *end == '\0' && *length >= FF_FIGURE_MIN_MILLIMETRES &&
         *length <= FF_FIGURE_MAX_MILLIMETRES;
}

gboolean
ff_figure_size_parse (const char *text, FfFigureSize *size)
{
  for (FfFigurePreset preset = 0; preset < FF_N_PRESETS; preset++)
    if (g_str_equal (text, presets[preset].key))
      {
        *size = presets[preset].size;
        return TRUE;
      }

  *size = (FfFigureSize){ 0 };
  if (!read_length (&text, &size->width))
    return FALSE;
  if (*text == 'x')
    {
      text++;
      if (!read_length (&text, &size->height))
        return FALSE;
    }
  return *text == '\0' || g_str_equal (text, "mm");
}
