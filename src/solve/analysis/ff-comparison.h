/* Named frontiers side by side: a network and its scenarios, or several files. A comparison is
 * filled by its only owner, and is immutable and safe to read from any thread once it is shared. */
#pragma once

#include "solve/analysis/ff-preference.h"

#include <gio/gio.h>

typedef struct
{
  char *name;
  FfFrontier *frontier; /* NULL if it is not solved yet, or cannot be */
  char *failure;        /* the sentence that says why it cannot, or NULL */
} FfCompared;

typedef struct
{
  GArray *entries; /* of FfCompared; the first is the one that the others are measured against */
  guint current;   /* the entry that is on show, whose point is chosen */
} FfComparison;

FfComparison *ff_comparison_new (guint current);
FfComparison *ff_comparison_ref (const FfComparison *comparison);
void ff_comparison_unref (FfComparison *comparison);
/* Copies the texts and adds a reference. @frontier and @failure can be NULL. */
void ff_comparison_add (FfComparison *comparison, const char *name, const FfFrontier *frontier,
                        const char *failure);

/* 0 for NULL. */
static inline guint
ff_comparison_count (const FfComparison *comparison)
{
  return comparison != NULL ? comparison->entries->len : 0;
}

static inline const FfCompared *
ff_comparison_entry (const FfComparison *comparison, guint index)
{
  return &g_array_index (comparison->entries, FfCompared, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfComparison, ff_comparison_unref)
