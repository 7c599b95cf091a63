#include "render/ff-label.h"

#include <math.h>
#include <pango/pangocairo.h>
#include <string.h>

/* When the young table reaches this size, the old one is emptied and the two swap. A label found in
 * the old table moves to the young one, so labels in use stay cached. */
#define GENERATION_SIZE 4096
/* No figure has room for more, and shaping a megabyte would stall a frame. */
#define MAX_CHARACTERS 400
/* Fonts differ widely in their line spacing, so a label's height and baseline are fixed, in ems.
 * These values centre digits and capitals in the box. */
#define LINE_HEIGHT 1.2
#define BASELINE 0.96
#define PLATE_MARGIN 2.0

typedef struct
{
  const char *family;
  int size;      /* in Pango units */
  int max_width; /* likewise; 0 for none */
  gboolean bold;
  const char *text;
} Key;

typedef struct
{
  Key key; /* owns its text */
  PangoLayout *layout;
  double width;
} Shaped;

typedef struct
{
  PangoContext *pango;
  GHashTable *young; /* sets of Shaped */
  GHashTable *old;
} Cache;

typedef struct
{
  FfLabelFunc func;
  gpointer user_data;
} Diversion;

static const cairo_user_data_key_t diversion_key;
static const FfLabelStyle default_style;

static guint
key_hash (gconstpointer data)
{
  const Key *key = data;

  return g_str_hash (key->text) * 31 + (guint) key->size + (guint) key->max_width * 7;
}

static gboolean
key_equal (gconstpointer first, gconstpointer second)
{
  const Key *a = first;
  const Key *b = second;

  return a->family == b->family && a->size == b->size && a->max_width == b->max_width &&
         a->bold == b->bold && strcmp (a->text, b->text) == 0;
}

static void
shaped_free (gpointer data)
{
  Shaped *shaped = data;

  g_free ((char *) shaped->key.text);
  g_object_unref (shaped->layout);
  g_free (shaped);
}

static void
cache_free (gpointer data)
{
  Cache *cache = data;

  g_hash_table_unref (cache->young);
  g_hash_table_unref (cache->old);
  g_object_unref (cache->pango);
  g_free (cache);
}

static Cache *
get_cache (void)
{
  static GPrivate thread_cache = G_PRIVATE_INIT (cache_free);
  Cache *cache = g_private_get (&thread_cache);
  cairo_font_options_t *options;

  if (cache != NULL)
    return cache;

  cache = g_new (Cache, 1);
  cache->pango = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cache->young = g_hash_table_new_full (key_hash, key_equal, shaped_free, NULL);
  cache->old = g_hash_table_new_full (key_hash, key_equal, shaped_free, NULL);

  /* Unhinted metrics are the same at every zoom and in every format. */
  options = cairo_font_options_create ();
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (cache->pango, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (cache->pango, FALSE);

  g_private_set (&thread_cache, cache);
  return cache;
}

PangoLayout *
ff_label_new_layout (void)
{
  return pango_layout_new (get_cache ()->pango);
}

char *
ff_label_clean (const char *text)
{
  return ff_text_clean (text, MAX_CHARACTERS);
}

char *
ff_text_clean (const char *text, guint most_characters)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *clean = g_string_new (NULL);
  const char *next = valid;

  for (guint count = 0; *next != '\0' && count < most_characters; count++)
    {
      const gunichar character = g_utf8_get_char (next);
      const gboolean breaks_line = character == 0x2028 || character == 0x2029;
      const gboolean invalid_in_xml = character == 0xfffe || character == 0xffff;
      const gboolean blank = g_unichar_iscntrl (character) || breaks_line || invalid_in_xml;

      g_string_append_unichar (clean, blank ? ' ' : character);
      next = g_utf8_next_char (next);
    }
  if (*next != '\0')
    g_string_append (clean, "…");
  return g_string_free (clean, FALSE);
}

static int
set_text (PangoLayout *layout, const char *text)
{
  int width;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_size (layout, &width, NULL);
  return width;
}

static int
set_shortened_text (PangoLayout *layout, const char *text, glong n_characters)
{
  g_autofree char *start = g_utf8_substring (text, 0, n_characters);
  g_autofree char *shortened = g_strconcat (g_strchomp (start), "…", NULL);

  return set_text (layout, shortened);
}

/* Pango can ellipsize, but does not tell what text is left, which an SVG file needs. */
static int
shorten (PangoLayout *layout, const char *text, int max_width)
{
  glong fits = 0;
  glong too_long = g_utf8_strlen (text, -1);

  while (too_long - fits > 1)
    {
      const glong middle = (fits + too_long) / 2;

      if (set_shortened_text (layout, text, middle) <= max_width)
        fits = middle;
      else
        too_long = middle;
    }
  return set_shortened_text (layout, text, fits);
}

static Shaped *
shaped_new (PangoContext *pango, const Key *key)
{
  g_autofree char *text = ff_label_clean (key->text);
  PangoFontDescription *font = pango_font_description_new ();
  Shaped *shaped = g_new (Shaped, 1);
  int width;

  pango_font_description_set_family_static (font, key->family);
  pango_font_description_set_absolute_size (font, key->size);
  pango_font_description_set_weight (font, key->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  shaped->key = *key;
  shaped->key.text = g_strdup (key->text);
  shaped->layout = pango_layout_new (pango);
  pango_layout_set_font_description (shaped->layout, font);
  pango_font_description_free (font);

  width = set_text (shaped->layout, text);
  if (key->max_width > 0 && width > key->max_width)
    width = shorten (shaped->layout, text, key->max_width);
  shaped->width = pango_units_to_double (width);
  return shaped;
}

/* The cache owns the result, which a later call can free. */
static const Shaped *
look_up (const Key *key)
{
  Cache *cache = get_cache ();
  gpointer shaped = g_hash_table_lookup (cache->young, key);

  if (shaped != NULL)
    return shaped;

  if (!g_hash_table_steal_extended (cache->old, key, &shaped, NULL))
    shaped = shaped_new (cache->pango, key);
  if (g_hash_table_size (cache->young) >= GENERATION_SIZE)
    {
      GHashTable *emptied = cache->old;

      g_hash_table_remove_all (emptied);
      cache->old = cache->young;
      cache->young = emptied;
    }
  g_hash_table_add (cache->young, shaped);
  return shaped;
}

static const Shaped *
shape (const FfPaintContext *context, const char *text, const FfLabelStyle *style)
{
  const double size = FF_FONT_SIZE * context->text_scale * (style->size > 0 ? style->size : 1);
  Key key = {
    .family = context->font_family,
    .size = pango_units_from_double (CLAMP (size, 0.5, 1000)),
    .bold = style->bold != FALSE,
    .text = text,
  };
  const Shaped *whole = look_up (&key);

  if (style->max_width <= 0 || whole->width <= style->max_width)
    return whole;

  key.max_width = pango_units_from_double (MAX (floor (style->max_width), 1));
  return look_up (&key);
}

static double
share_before (FfAlign align)
{
  return align == FF_ALIGN_START ? 0 : align == FF_ALIGN_END ? 1 : 0.5;
}

static FfRect
box_of (const Shaped *shaped, const FfLabelStyle *style)
{
  const double height = LINE_HEIGHT * pango_units_to_double (shaped->key.size);

  return (FfRect){ -shaped->width * share_before (style->align_x),
                   -height * share_before (style->align_y), shaped->width, height };
}

FfRect
ff_label_measure (const FfPaintContext *context, const char *text, const FfLabelStyle *style)
{
  if (style == NULL)
    style = &default_style;
  return box_of (shape (context, text, style), style);
}

static void
divert (cairo_t *cr, const Diversion *diversion, const Shaped *shaped, FfAlign align_x,
        FfColor color, double x, double baseline)
{
  FfPlacedLabel label = {
    .text = pango_layout_get_text (shaped->layout),
    .font_family = shaped->key.family,
    .font_size = pango_units_to_double (shaped->key.size),
    .bold = shaped->key.bold,
    .color = color,
    .align_x = align_x,
  };

  cairo_get_matrix (cr, &label.matrix);
  cairo_matrix_translate (&label.matrix, x, baseline);
  diversion->func (&label, diversion->user_data);
}

static void
paint_upright (cairo_t *cr, const FfPaintContext *context, const char *text, double x, double y,
               const FfLabelStyle *style)
{
  const Shaped *shaped = shape (context, text, style);
  const Diversion *diversion = cairo_get_user_data (cr, &diversion_key);
  const FfColor color = style->color.alpha > 0 ? style->color : context->palette->text;
  const FfRect box = box_of (shaped, style);
  const double baseline = y + box.y + box.height * (BASELINE / LINE_HEIGHT);

  cairo_new_path (cr);
  if (style->plate.alpha > 0)
    {
      const FfRect plate = { x + box.x - PLATE_MARGIN, y + box.y, box.width + 2 * PLATE_MARGIN,
                             box.height };

      ff_path_rounded_rect (cr, plate, box.height / 4);
      ff_color_set (cr, style->plate);
      cairo_fill (cr);
    }

  if (diversion != NULL)
    {
      divert (cr, diversion, shaped, style->align_x, color, x, baseline);
      return;
    }
  ff_color_set (cr, color);
  cairo_move_to (cr, x + box.x, baseline);
  pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (shaped->layout, 0));
  cairo_new_path (cr);
}

void
ff_label_paint (cairo_t *cr, const FfPaintContext *context, const char *text, double x, double y,
                const FfLabelStyle *style)
{
  if (style == NULL)
    style = &default_style;
  if (text[0] == '\0')
    return;
  if (style->angle == 0)
    {
      paint_upright (cr, context, text, x, y, style);
      return;
    }

  cairo_save (cr);
  cairo_translate (cr, x, y);
  cairo_rotate (cr, style->angle);
  paint_upright (cr, context, text, 0, 0, style);
  cairo_restore (cr);
}

void
ff_label_divert (cairo_t *cr, FfLabelFunc func, gpointer user_data)
{
  Diversion *diversion = g_new (Diversion, 1);

  *diversion = (Diversion){ func, user_data };
  if (cairo_set_user_data (cr, &diversion_key, diversion, g_free) != CAIRO_STATUS_SUCCESS)
    g_free (diversion);
}
