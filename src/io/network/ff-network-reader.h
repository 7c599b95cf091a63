/* The state that the parts of the network reader share. */
#pragma once

#include "io/json/ff-json-reader.h"
#include "io/network/ff-added-members.h"
#include "model/ff-network.h"

/* What the scenarios are read from, once the network has been read. */
typedef struct
{
  gboolean is_ignored; /* their members count as unknown */
  gboolean has_failed;
  FfJson array;
  GHashTable *node_marks; /* from a mark to the index + 1 of its item; NULL while there is none */
  GHashTable *arc_marks;
  GPtrArray *notes; /* warnings, or NULL */
} FfScenarioSource;

/* Constant profiles of whole numbers below this are made once, and shared by the links. */
#define FF_N_SHARED_CONSTANTS 4096

typedef struct
{
  FfJsonReader json;
  FfNetwork *network;
  guint version;
  GHashTable *ids; /* from a node's id to its index + 1 */
  GCancellable *cancellable;

  FfPiece *pieces; /* of the profile being read */
  guint pieces_capacity;
  FfProfile *constants[FF_N_SHARED_CONSTANTS];
  FfJson first_rounded;
  guint n_rounded;
  GArray *unknown; /* private to ff-read-unknown.c */
  guint n_unlisted;
  gboolean may_clash; /* an unknown member has the name of a display member */
  FfScenarioSource scenarios;
} FfNetworkReader;

/* ff-network-reader.c. Each appends an item to the reader's network. */
gboolean ff_read_node (FfNetworkReader *reader, FfJson object, GError **error);
gboolean ff_read_arc (FfNetworkReader *reader, FfJson object, GError **error);

/* ff-scenario-reader.c */
gboolean ff_read_scenarios (FfNetworkReader *reader, GError **error);

/* ff-scenario-marks.c */
/* Takes the member, and returns TRUE, if it holds the scenarios or the mark of the last item. */
gboolean ff_read_scenario_member (FfNetworkReader *reader, FfFilePart part, FfJson key,
                                  FfJson value);
/* Sets @index to the node, or the arc, that has the mark in @value. If that item has been deleted
 * or renamed since, the user is told. A deleted one is FF_NONE. */
gboolean ff_read_mark (FfNetworkReader *reader, const FfNetwork *base, FfJson value,
                       gboolean is_arc, guint *index, GError **error);
/* The reader's ids for one scenario. It borrows the marks. */
GHashTable *ff_copy_node_marks (const FfScenarioSource *source);
void ff_scenario_source_clear (FfScenarioSource *source);

/* ff-read-values.c. Each leaves its result alone if @value is absent. */
gboolean ff_read_quantity (FfNetworkReader *reader, FfJson value, FfQuantity quantity,
                           FfDecimal *result, GError **error);
/* Any quantity of a link. One that is no profile must be a single number. */
gboolean ff_read_profile (FfNetworkReader *reader, FfJson value, FfQuantity quantity, FfLink *link,
                          GError **error);
/* A number that is no quantity. */
gboolean ff_read_number (FfNetworkReader *reader, FfJson value, FfDecimal *result, GError **error);
gboolean ff_read_text (FfNetworkReader *reader, FfJson value, char **result, GError **error);

/* ff-read-unknown.c */
/* Where the members of an object go that its shape does not name. */
typedef struct
{
  FfFilePart part;
  gpointer owner; /* of its display members, if it can have any */
  char **extra;   /* for its unknown members */
} FfReadTarget;

/* As ff_json_reader_members(), but gives the members that @shape lacks to @target. */
gboolean ff_read_members (FfNetworkReader *reader, FfJson object, const FfJsonShape *shape,
                          FfJson *values, FfReadTarget target, GError **error);
/* Adds a warning, which starts with @prefix, for each unknown name. */
void ff_warn_of_unknown (const FfNetworkReader *reader, const char *prefix, GPtrArray *warnings);
