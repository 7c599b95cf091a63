/* A binary heap of small numbers whose keys can change. It is inline so that the compiler can
 * fold in each user's order. */
#pragma once

#include "solve/core/ff-job.h"

typedef gboolean (*FfHeapBefore) (guint32 a, guint32 b, gconstpointer keys);

typedef struct
{
  guint32 *items;  /* from index 1 */
  guint32 *places; /* by item; 0 for one that is not in the heap */
  guint32 length;
} FfHeap;

/* Items are less than @n_items. */
static inline gboolean
ff_heap_init (FfHeap *heap, guint32 n_items, FfJob *job)
{
  heap->items = ff_job_new (job, guint32, (gsize) n_items + 1);
  heap->places = ff_job_new (job, guint32, n_items);
  heap->length = 0;
  return heap->items != NULL && heap->places != NULL;
}

static inline void
ff_heap_clear (FfHeap *heap)
{
  g_clear_pointer (&heap->items, g_free);
  g_clear_pointer (&heap->places, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfHeap, ff_heap_clear)

static inline void
ff_heap_empty (FfHeap *heap)
{
  for (; heap->length > 0; heap->length--)
    heap->places[heap->items[heap->length]] = 0;
}

static inline void
ff_heap_put (FfHeap *heap, guint32 place, guint32 item)
{
  heap->items[place] = item;
  heap->places[item] = place;
}

G_ALWAYS_INLINE static inline void
ff_heap_settle (FfHeap *heap, guint32 place, guint32 item, FfHeapBefore before, gconstpointer keys)
{
  for (; place > 1 && before (item, heap->items[place / 2], keys); place /= 2)
    ff_heap_put (heap, place, heap->items[place / 2]);
  for (guint32 child = 2 * place; child <= heap->length; place = child, child *= 2)
    {
      /* Without a branch, which would be mispredicted half the time. */
      child +=
          (guint32) before (heap->items[MIN (child + 1, heap->length)], heap->items[child], keys);
      if (!before (heap->items[child], item, keys))
        break;
      ff_heap_put (heap, place, heap->items[child]);
    }
  ff_heap_put (heap, place, item);
}

/* Adds @item, or moves it to where its changed key belongs. */
G_ALWAYS_INLINE static inline void
ff_heap_update (FfHeap *heap, guint32 item, FfHeapBefore before, gconstpointer keys)
{
  ff_heap_settle (heap, heap->places[item] != 0 ? heap->places[item] : ++heap->length, item, before,
                  keys);
}

/* Does nothing if @item is not in the heap. */
G_ALWAYS_INLINE static inline void
ff_heap_remove (FfHeap *heap, guint32 item, FfHeapBefore before, gconstpointer keys)
{
  const guint32 place = heap->places[item];
  guint32 last;

  if (place == 0)
    return;
  last = heap->items[heap->length--];
  heap->places[item] = 0;
  if (last != item)
    ff_heap_settle (heap, place, last, before, keys);
}

/* The heap must not be empty. */
static inline guint32
ff_heap_first (const FfHeap *heap)
{
  return heap->items[1];
}
