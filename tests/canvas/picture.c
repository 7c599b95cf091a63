#include "canvas/picture.h"

#include "render/ff-label.h"

static void
label_clear (gpointer label)
{
  g_free (((Label *) label)->text);
}

void
picture_clear (Picture *picture)
{
  g_clear_pointer (&picture->painter, ff_network_painter_free);
  cairo_surface_destroy (picture->image);
  g_clear_pointer (&picture->labels, g_array_unref);
}

Picture
picture_of (const FfNetwork *network, const FfFlow *flow)
{
  Picture picture = { .painter = ff_network_painter_new (),
                      .context = ff_paint_context (FF_THEME_LIGHT),
                      .image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT),
                      .labels = g_array_new (FALSE, FALSE, sizeof (Label)) };

  g_array_set_clear_func (picture.labels, label_clear);
  ff_network_painter_set (picture.painter, network, flow, NULL, FF_MARKS_ROUTE);
  picture.viewport = ff_network_painter_fit (picture.painter, &picture.context, WIDTH, HEIGHT);
  return picture;
}

static void
collect (const FfPlacedLabel *placed, gpointer data)
{
  Picture *picture = data;
  const FfLabelStyle style = { .size = placed->font_size / FF_FONT_SIZE,
                               .bold = placed->bold,
                               .align_x = placed->align_x };
  Label label = { g_strdup (placed->text),
                  ff_label_measure (&picture->context, placed->text, &style) };

  /* From the baseline up to the height of capitals. */
  label.box.x += placed->matrix.x0;
  label.box.height = 0.75 * placed->font_size;
  label.box.y = placed->matrix.y0 - label.box.height;
  g_array_append_val (picture->labels, label);
}

static cairo_t *
begin (Picture *picture)
{
  cairo_t *cr = cairo_create (picture->image);

  g_array_set_size (picture->labels, 0);
  ff_label_divert (cr, collect, picture);
  ff_color_set (cr, picture->context.palette->background);
  cairo_paint (cr);
  return cr;
}

static void
end (Picture *picture, cairo_t *cr)
{
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (picture->image);
}

void
paint (Picture *picture)
{
  cairo_t *cr = begin (picture);

  ff_network_painter_paint (picture->painter, cr, &picture->context, &picture->viewport,
                            &picture->options);
  end (picture, cr);
}

void
paint_with_legend (Picture *picture)
{
  cairo_t *cr = begin (picture);

  ff_network_painter_paint (picture->painter, cr, &picture->context, &picture->viewport,
                            &picture->options);
  ff_network_painter_paint_legend (picture->painter, cr, &picture->context, &picture->viewport,
                                   &picture->options, WIDTH);
  end (picture, cr);
}

const Label *
find_label (const Picture *picture, const char *text)
{
  for (guint i = 0; i < picture->labels->len; i++)
    if (g_str_equal (g_array_index (picture->labels, Label, i).text, text))
      return &g_array_index (picture->labels, Label, i);
  return NULL;
}

FfProjection
projection_of (Picture *picture)
{
  return ff_projection_make (ff_network_painter_get_scene (picture->painter), &picture->context,
                             &picture->viewport);
}

double
grey_at (const Picture *picture, FfVector point)
{
  const guint32 pixel = ((const guint32 *) cairo_image_surface_get_data (
      picture->image))[(int) point.y * WIDTH + (int) point.x];

  return 0.3 * (pixel >> 16 & 0xff) + 0.59 * (pixel >> 8 & 0xff) + 0.11 * (pixel & 0xff);
}
