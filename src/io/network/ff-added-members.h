/* The members that were added to the file after version 1 was released.
 *
 * Those that change the answer, such as "minimum", are read in version 2 only. The others, such as
 * "data", are called display members, and are read in both versions. A version 1 file can use any
 * of these names for something of its own, which is then kept as an unknown member. */
#pragma once

#include "io/json/ff-json.h"
#include "model/ff-network.h"

/* The kinds of object in a file. A link's is its FfLinkKind. */
typedef enum
{
  FF_FILE_PART_ARC = FF_LINK_ARC,
  FF_FILE_PART_NODE,
  FF_FILE_PART_NETWORK,
  FF_FILE_PART_CRITERION,
  FF_FILE_PART_CLOCK,
} FfFilePart;

/* Why a value does not have the shape of its member. */
typedef struct
{
  FfJson value;
  const char *cause; /* translated */
} FfShapeFault;

/* @owner is the FfNetwork, FfNode or FfArc that @part names. */
typedef struct
{
  FfFilePart part;
  const char *name;
  /* Leaves @owner as it was if it fails. */
  gboolean (*read) (FfJson value, gpointer owner, FfShapeFault *fault);
  gboolean (*is_set) (gconstpointer owner);
  void (*append) (GString *json, gconstpointer owner);
} FfDisplayMember;

/* ff-display-members.c. The table ends with a row whose name is NULL. */
extern const FfDisplayMember ff_display_members[];
/* NULL if @key names none. */
const FfDisplayMember *ff_display_member_find (FfFilePart part, FfJson key);

/* ff-file-version.c */
/* The name that @key spells, if that member changes the answer in version 2. Otherwise NULL. */
const char *ff_version_2_member_find (FfFilePart part, FfJson key);

/* ff-scenario-marks.c */
/* The name that @key spells, if that member holds scenarios or marks an item. Otherwise NULL. */
const char *ff_scenario_member_find (FfFilePart part, FfJson key);
