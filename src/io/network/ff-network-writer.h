/* What the parts of the network writer share. */
#pragma once

#include "model/ff-network.h"

/* A JSON object being written. */
typedef struct
{
  GString *json;
  const char *separator; /* between members */
  gboolean has_members;
} FfObjectWriter;

/* ff-network-writer.c */
FfObjectWriter ff_write_object (GString *json);
/* Returns the text to append the member's value to. */
GString *ff_write_member (FfObjectWriter *object, const char *name);
void ff_write_profile (GString *json, const FfProfile *profile);
void ff_write_amount (GString *json, FfDecimal amount);
/* @marks, which can be NULL, leads from a serial to the name by which scenarios know the item. */
void ff_write_node (GString *json, const FfNetwork *network, guint index, GHashTable *marks);
void ff_write_arc (GString *json, const FfNetwork *network, guint index, GHashTable *marks);

/* ff-scenario-writer.c. The value of the member "scenarios", and in @marks the marks that it needs
 * on nodes and arcs. Both are NULL if @network holds none. */
char *ff_write_scenarios (const FfNetwork *network, GHashTable **marks);
