/* All that a handout tells of, worked out once. Private to this room. */
#pragma once

#include "render/report/ff-handout.h"
#include "render/report/ff-proof.h"
#include "solve/analysis/ff-route-groups.h"
#include "solve/analysis/ff-summary.h"

typedef struct
{
  const FfHandoutSpec *spec;
  GCancellable *cancellable;
  FfNetwork *network; /* that of the spec, with names that are safe in a sentence */
  const FfFrontier *frontier;
  const char *title;
  FfProof proof;
  FfPreference preference; /* that of the spec, or else one that gives its choice */
  GArray *compared;        /* of FfComparisonRow, or NULL without scenarios */

  /* With a plan, and otherwise NULL. */
  FfFlow *flow;
  FfSummary *summary;
  GArray *routes; /* of FfRoute */
  GArray *groups; /* of FfRouteGroup */
  FfFlow *cut;    /* only for "as much as fits" */
  /* Without a plan. */
  FfDiagnosis *diagnosis;

  GPtrArray *texts; /* see ff_topic_keep() */
  GError *failure;  /* of the first figure that could not be made */
} FfTopic;

/* @spec must outlive the topic. */
FfTopic *ff_topic_new (const FfHandoutSpec *spec, GCancellable *cancellable, GError **error);
void ff_topic_free (FfTopic *topic);

/* Takes @text, which can be NULL, and frees it with the topic. Pages are put together from
 * hundreds of small texts, and this saves a variable for each. */
const char *ff_topic_keep (FfTopic *topic, char *text);
const char *ff_topic_printf (FfTopic *topic, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* A user's name, shortened if it is very long, and isolated if it runs from right to left, so that
 * it cannot change the order of the words and arrows around it. */
const char *ff_topic_quote (FfTopic *topic, const char *name);
/* A copy of @network with its names quoted so, for the wording that is shared with the window. */
FfNetwork *ff_topic_quote_names (FfTopic *topic, const FfNetwork *network);
const char *ff_topic_name_node (const FfTopic *topic, guint node);
/* "A → B (Bridge)", for a @network whose names are quoted. */
const char *ff_topic_name_link (FfTopic *topic, const FfNetwork *network, FfLinkRef link);
/* "14 880", and "14 880 t" in the unit of what flows. */
const char *ff_topic_number (FfTopic *topic, FfDecimal value);
const char *ff_topic_amount (FfTopic *topic, FfDecimal value);
const char *ff_topic_count (FfTopic *topic, guint count);
/* "Tolls (€)", with the unit of a sum over a flow. */
const char *ff_topic_cost_heading (FfTopic *topic, guint criterion);

/* The height that a page leaves for a figure between @above and @below, which can be NULL. */
double ff_topic_find_room (const FfTopic *topic, const FfGalley *above, const FfGalley *below);
/* Adds a figure at the galley's width. It fills in the network, the size and the folder of @figure.
 * A failure is kept in the topic. */
void ff_topic_add_figure (FfTopic *topic, FfGalley *galley, FfFigureSpec figure,
                          double most_height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTopic, ff_topic_free)
