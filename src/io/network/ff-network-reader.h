/* The state that the parts of the network reader share. */
#pragma once

#include "io/json/ff-json-reader.h"
#include "model/ff-network.h"

typedef struct
{
  FfJsonReader json;
  FfNetwork *network;
  guint version;
  GHashTable *ids; /* from a node's id to its index + 1 */
  GCancellable *cancellable;

  FfPiece *pieces; /* of the profile being read */
  guint pieces_capacity;
  FfJson first_rounded;
  guint n_rounded;
  GArray *unknown; /* private to ff-read-unknown.c */
  guint n_unlisted;
} FfNetworkReader;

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
/* As ff_json_reader_members(), but keeps the members that @shape lacks in @extra. */
gboolean ff_read_members (FfNetworkReader *reader, FfJson object, const FfJsonShape *shape,
                          FfJson *values, char **extra, GError **error);
/* Adds a warning, which starts with @prefix, for each unknown name. */
void ff_warn_of_unknown (const FfNetworkReader *reader, const char *prefix, GPtrArray *warnings);
