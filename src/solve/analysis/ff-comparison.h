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

/* Whether the entries are the same. Their whole points count only @with_finds. Takes NULL. */
gboolean ff_comparison_equal (const FfComparison *a, const FfComparison *b, gboolean with_finds);

/* What the base is called beside its scenarios. Translated. */
const char *ff_comparison_base_name (void);
gboolean ff_compared_has_points (const FfCompared *entry);
/* FF_NONE if no entry has points, or @comparison is NULL. */
guint ff_comparison_first_with_points (const FfComparison *comparison);
/* The name of an entry for a legend. A curve that carries less lies lower and seems the better one,
 * so the name says the amount if that is not the first curve's. */
char *ff_comparison_name_curve (const FfComparison *comparison, guint index);
/* The base of @network and all of its scenarios, in their order, with @network as the current one.
 * @frontier is that of @network; the others are solved here. NULL only if cancelled. */
FfComparison *ff_comparison_of_scenarios (const FfNetwork *network, const FfFrontier *frontier,
                                          GCancellable *cancellable);

/* What one entry comes to under a λ or a budget. */
typedef struct
{
  gboolean has_choice; /* FALSE where there is no flow; the members up to the remark are then 0 */
  FfChoice choice;
  FfDecimal cost[2];
  guint last_arrival;      /* of ff_choice_flow() */
  gboolean has_difference; /* this entry and the first both have a choice, and are not the same */
  FfDecimal difference[2]; /* its costs less those of the first */
  /* NULL, or translated: why there is no flow, as in "Does not fit: at most 6", or that the flow
   * carries another amount than the first entry's, or is a whole one that is not proven the best.
   */
  char *remark;
} FfComparisonRow;

/* An array with an FfComparisonRow for each entry. @choice, unless NULL, is that of the current
 * entry, which then does not follow from @preference. It builds a flow for each, and in whole units
 * searches briefly for a budget, so call it off the
 * main thread. NULL only if cancelled. */
GArray *ff_comparison_find_rows (const FfComparison *comparison, const FfPreference *preference,
                                 const FfChoice *choice, GCancellable *cancellable);
/* For people: "+1 200", "−3.5" or "±0". */
char *ff_comparison_describe_difference (FfDecimal difference);
/* For people: "At λ = 0.25", or "With Risk at most 27". Names are those of @network. */
char *ff_comparison_describe_basis (const FfPreference *preference, const FfNetwork *network);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfComparison, ff_comparison_unref)
