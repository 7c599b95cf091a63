#include "model/layout/ff-occupancy.h"

#include <math.h>

#define GOLDEN_ANGLE 2.399963229728653
/* Past this, a small move is lost in rounding. */
#define FARTHEST 1e8

typedef struct
{
  FfVector spot;
  guint next; /* in the same cell, counted from 1 */
} Entry;

struct _FfOccupancy
{
  double gap;
  GArray *entries;
  GHashTable *cells; /* from a square of side gap to its last entry, counted from 1 */
  double angle;      /* keeps turning, so that searches from one spot try different places */
};

FfOccupancy *
ff_occupancy_new (double gap)
{
  FfOccupancy *self = g_new0 (FfOccupancy, 1);

  self->gap = gap;
  self->entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  self->cells = g_hash_table_new (NULL, NULL);
  return self;
}

void
ff_occupancy_free (FfOccupancy *self)
{
  g_array_unref (self->entries);
  g_hash_table_unref (self->cells);
  g_free (self);
}

static FfVector
within_reach (FfVector spot)
{
  return (FfVector){ CLAMP (spot.x, -FARTHEST, FARTHEST), CLAMP (spot.y, -FARTHEST, FARTHEST) };
}

/* Distant cells can share a key, which costs only time. */
static gpointer
cell_key (const FfOccupancy *self, FfVector spot, int right, int down)
{
  const FfVector near = within_reach (spot);
  const guint column = (guint) ((int) floor (near.x / self->gap) + right);
  const guint row = (guint) ((int) floor (near.y / self->gap) + down);

  return GUINT_TO_POINTER (column * 65599U + row);
}

void
ff_occupancy_take (FfOccupancy *self, FfVector spot)
{
  gpointer key = cell_key (self, spot, 0, 0);
  const Entry entry = { spot, GPOINTER_TO_UINT (g_hash_table_lookup (self->cells, key)) };

  g_array_append_val (self->entries, entry);
  g_hash_table_insert (self->cells, key, GUINT_TO_POINTER (self->entries->len));
}

static gboolean
is_free (const FfOccupancy *self, FfVector spot)
{
  for (int cell = 0; cell < 9; cell++)
    {
      gpointer key = cell_key (self, spot, cell % 3 - 1, cell / 3 - 1);

      for (guint i = GPOINTER_TO_UINT (g_hash_table_lookup (self->cells, key)); i > 0;)
        {
          const Entry *entry = &g_array_index (self->entries, Entry, i - 1);

          if (hypot (entry->spot.x - spot.x, entry->spot.y - spot.y) < self->gap)
            return FALSE;
          i = entry->next;
        }
    }
  return TRUE;
}

FfVector
ff_occupancy_take_near (FfOccupancy *self, FfVector wanted)
{
  const FfVector centre = within_reach (wanted);
  FfVector spot = centre;
  double radius = 0;

  /* The spiral widens ever faster, so that leaving even a vast crowd takes few tries. */
  while (!is_free (self, spot))
    {
      radius = radius * 1.03 + self->gap / 20;
      self->angle += GOLDEN_ANGLE;
      spot = (FfVector){ centre.x + radius * cos (self->angle),
                         centre.y + radius * sin (self->angle) };
    }
  ff_occupancy_take (self, spot);
  return spot;
}
