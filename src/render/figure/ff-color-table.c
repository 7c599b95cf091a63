#include "render/figure/ff-color-table.h"

#include "render/ff-raster.h"

#include <math.h>

/* Colours that agree in the top six bits of each channel share a cell, and are treated as one. */
#define N_CELLS (1U << 18)
#define UNMAPPED 255
G_STATIC_ASSERT (UNMAPPED >= FF_COLOR_TABLE_SIZE);

typedef struct
{
  guint32 count;
  /* The colour of most of its pixels, if one has a majority: see count_pixel(). */
  guint32 color;
  guint32 lead;
} Cell;

/* A cell that could get a colour of its own. */
typedef struct
{
  guint32 color;
  double weight;
  guint distance; /* to the nearest colour so far */
} Candidate;

struct _FfColorTable
{
  Cell cells[N_CELLS];
  guint8 indices[N_CELLS]; /* each found when it is first needed */
  guint32 colors[FF_COLOR_TABLE_SIZE];
  guint n_colors;
};

FfColorTable *
ff_color_table_new (void)
{
  FfColorTable *table = g_new0 (FfColorTable, 1);

  memset (table->indices, UNMAPPED, sizeof table->indices);
  return table;
}

void
ff_color_table_free (FfColorTable *table)
{
  g_free (table);
}

static inline guint
cell_of (guint32 color)
{
  return (color >> 6 & 0x3f000) | (color >> 4 & 0xfc0) | (color >> 2 & 0x3f);
}

/* The square of the distance, with the channels weighted roughly as the eye does. */
static guint
distance_between (guint32 a, guint32 b)
{
  const int red = (int) (a >> 16 & 0xff) - (int) (b >> 16 & 0xff);
  const int green = (int) (a >> 8 & 0xff) - (int) (b >> 8 & 0xff);
  const int blue = (int) (a & 0xff) - (int) (b & 0xff);

  return (guint) (3 * red * red + 4 * green * green + 2 * blue * blue);
}

static const guint32 *
row_of (cairo_surface_t *image, int y)
{
  return (gconstpointer) (cairo_image_surface_get_data (image) +
                          (gsize) y * (gsize) cairo_image_surface_get_stride (image));
}

/* Boyer and Moore's majority vote. Unlike a mean, it keeps the colour of a flat area exact. */
static inline void
count_pixel (Cell *cell, guint32 color)
{
  cell->count++;
  if (cell->lead == 0)
    cell->color = color;
  cell->lead = cell->color == color ? cell->lead + 1 : cell->lead - 1;
}

void
ff_color_table_sample (FfColorTable *table, cairo_surface_t *image)
{
  const int width = cairo_image_surface_get_width (image);

  for (int y = 0; y < cairo_image_surface_get_height (image); y++)
    {
      const guint32 *row = row_of (image, y);

      for (int x = 0; x < width; x++)
        count_pixel (&table->cells[cell_of (row[x])], row[x] & 0xffffff);
    }
}

/* Returns the candidate that the colours now serve worst, or NULL if they serve all exactly. */
static const Candidate *
add_color (FfColorTable *table, guint32 color, GArray *candidates)
{
  const Candidate *worst = NULL;
  double most_need = 0;

  if (table->indices[cell_of (color)] == UNMAPPED)
    {
      table->indices[cell_of (color)] = (guint8) table->n_colors;
      table->colors[table->n_colors++] = color;
    }
  for (guint i = 0; i < candidates->len; i++)
    {
      Candidate *candidate = &g_array_index (candidates, Candidate, i);
      const guint distance = cell_of (candidate->color) == cell_of (color)
                                 ? 0
                                 : distance_between (candidate->color, color);

      candidate->distance = MIN (candidate->distance, distance);
      if (candidate->weight * candidate->distance > most_need)
        {
          most_need = candidate->weight * candidate->distance;
          worst = candidate;
        }
    }
  return worst;
}

guint
ff_color_table_choose (FfColorTable *table, guint32 colors[FF_COLOR_TABLE_SIZE])
{
  const FfPalette *palette = ff_palette_get (FF_THEME_PRINT);
  /* These can turn up in a frame that was not sampled. */
  const FfColor certain[] = { palette->background, palette->text, palette->flow,   palette->full,
                              palette->source,     palette->sink, palette->warning };
  g_autoptr (GArray) candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));
  const Candidate *worst = NULL;

  for (guint i = 0; i < N_CELLS; i++)
    if (table->cells[i].count > 0)
      {
        /* The root keeps large areas from taking all colours from the edges of text. */
        const Candidate candidate = { table->cells[i].color, sqrt (table->cells[i].count),
                                      G_MAXUINT };

        g_array_append_val (candidates, candidate);
      }
  for (guint i = 0; i < G_N_ELEMENTS (certain); i++)
    worst = add_color (table, ff_raster_color (certain[i]) & 0xffffff, candidates);
  while (worst != NULL && table->n_colors < FF_COLOR_TABLE_SIZE)
    worst = add_color (table, worst->color, candidates);

  memcpy (colors, table->colors, table->n_colors * sizeof *colors);
  return table->n_colors;
}

static guint8
find_nearest (const FfColorTable *table, guint32 color)
{
  guint nearest = 0;

  for (guint i = 1; i < table->n_colors; i++)
    if (distance_between (table->colors[i], color) <
        distance_between (table->colors[nearest], color))
      nearest = i;
  return (guint8) nearest;
}

void
ff_color_table_map (FfColorTable *table, cairo_surface_t *image, guint8 *indices)
{
  const int width = cairo_image_surface_get_width (image);

  for (int y = 0; y < cairo_image_surface_get_height (image); y++)
    {
      const guint32 *row = row_of (image, y);

      for (int x = 0; x < width; x++)
        {
          guint8 *index = &table->indices[cell_of (row[x])];

          if (*index == UNMAPPED)
            *index = find_nearest (table, row[x]);
          *indices++ = *index;
        }
    }
}
