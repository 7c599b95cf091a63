#include "render/ff-legend.h"

#include "render/ff-label.h"
#include "render/tex/ff-tikz.h"

#define SAMPLE_WIDTH 22.0
#define MARKER_WIDTH 12.0
#define SAMPLE_GAP 5.0
#define ITEM_GAP 14.0
#define ROW_GAP 4.0

void
ff_legend_add (FfLegend *legend, FfLegendItem item)
{
  g_return_if_fail (legend->n_items < FF_LEGEND_MAX_ITEMS);

  legend->items[legend->n_items++] = item;
}

static void
paint_sample (cairo_t *cr, const FfLegendItem *item, double x, double y, double width)
{
  if (item->area.alpha > 0)
    {
      cairo_rectangle (cr, x, y - 5, width, 10);
      ff_color_set (cr, item->area);
      ff_paint_fill (cr);
    }
  ff_stroke_line (cr, item->line, x, y, x + width, y);
  ff_marker_paint (cr, &item->marker, x + width / 2, y);
}

/* Lays out the rows and returns their height. Also paints them, unless @cr is NULL. */
static double
arrange (const FfLegend *legend, cairo_t *cr, const FfPaintContext *context, double left,
         double top, double width)
{
  const FfLabelStyle style = { .size = FF_LABEL_SMALL,
                               .align_x = FF_ALIGN_START,
                               .max_width = MAX (width - SAMPLE_WIDTH - SAMPLE_GAP, 1) };
  const double row_height = ff_label_measure (context, "", &style).height + ROW_GAP;
  double x = 0;
  double y = row_height / 2;

  for (guint i = 0; i < legend->n_items; i++)
    {
      const FfLegendItem *item = &legend->items[i];
      const double sample = item->line.width > 0 ? SAMPLE_WIDTH : MARKER_WIDTH;
      const double needed =
          sample + SAMPLE_GAP + ff_label_measure (context, item->text, &style).width;

      if (x > 0 && x + needed > width)
        {
          x = 0;
          y += row_height;
        }
      if (cr != NULL)
        {
          paint_sample (cr, item, left + x, top + y, sample);
          ff_label_paint (cr, context, item->text, left + x + sample + SAMPLE_GAP, top + y, &style);
        }
      x += needed + ITEM_GAP;
    }
  return legend->n_items > 0 ? y + row_height / 2 : 0;
}

double
ff_legend_height (const FfLegend *legend, const FfPaintContext *context, double width)
{
  return arrange (legend, NULL, context, 0, 0, width);
}

void
ff_legend_paint (const FfLegend *legend, cairo_t *cr, const FfPaintContext *context, double x,
                 double y, double width)
{
  ff_tikz_begin_part (cr, "legend");
  arrange (legend, cr, context, x, y, width);
}
