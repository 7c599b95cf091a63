/* Every member of the file format as a field that people read and type. The inspector and the
 * table are both built from these. An index names a node or an arc, as the field's owner says,
 * and is ignored for the network's own fields. */
#pragma once

#include "model/ff-network.h"

typedef enum
{
  FF_MEMBER_TITLE,
  FF_MEMBER_NETWORK_NOTE,
  FF_MEMBER_HORIZON,
  FF_MEMBER_AMOUNT,
  FF_MEMBER_WHOLE,
  FF_MEMBER_UNIT,
  FF_MEMBER_NAME1,
  FF_MEMBER_NAME2,
  FF_MEMBER_UNIT1,
  FF_MEMBER_UNIT2,
  FF_MEMBER_ARRIVAL1,
  FF_MEMBER_ARRIVAL2,
  FF_MEMBER_CLOCK,
  FF_MEMBER_CLOCK_START,
  FF_MEMBER_CLOCK_STEP,

  FF_MEMBER_ID,
  FF_MEMBER_X,
  FF_MEMBER_Y,
  FF_MEMBER_SOURCE,
  FF_MEMBER_SINK,
  FF_MEMBER_WAIT,
  FF_MEMBER_ZONE,
  FF_MEMBER_NODE_LABEL,
  FF_MEMBER_NODE_NOTE,

  FF_MEMBER_FROM,
  FF_MEMBER_TO,
  FF_MEMBER_ARC_LABEL,
  FF_MEMBER_ARC_NOTE,

  FF_MEMBER_DATA,     /* a column that an import kept; the field says which */
  FF_MEMBER_QUANTITY, /* of a link; the field says which */
  FF_N_MEMBERS,
} FfMember;

typedef struct
{
  FfMember member;
  FfLinkKind link; /* of a quantity. Data is an arc's for FF_LINK_ARC, and otherwise a node's. */
  FfQuantity quantity;
  gboolean exactly; /* setting this upper bound sets the lower one too; see ff-bound.h */
  const char *key;  /* of data; borrowed */
} FfField;

typedef enum
{
  FF_OWNER_NETWORK,
  FF_OWNER_NODE,
  FF_OWNER_ARC,
} FfOwner;

typedef enum
{
  FF_FIELD_TEXT,
  FF_FIELD_NOTE, /* text of several lines */
  FF_FIELD_NUMBER,
  FF_FIELD_TIME,
  FF_FIELD_FLAG,
  FF_FIELD_PROFILE,
} FfFieldType;

/* Borrows from the network. What the field's type does not use is zero. */
typedef struct
{
  const char *text;
  FfDecimal number; /* also a time in seconds, and a profile's first value */
  gboolean flag;
  const FfProfile *profile;
  const FfNetwork *network; /* whose clock says how times are written */
} FfFieldValue;

/* A profile with more pieces than this is not spelt out in a field. */
#define FF_FIELD_MAX_PIECES 48

/* From a key such as "horizon", "node-label" or "sink.total". FALSE for an unknown one. */
gboolean ff_field_from_key (const char *key, FfField *field);
FfFieldType ff_field_type (FfField field);
FfOwner ff_field_owner (FfField field);
/* The flag that says whether a node has a link of @kind. */
FfField ff_field_for_node_link (FfLinkKind kind);
/* The four below are translated. A cost's title is the name of its criterion. */
const char *ff_field_title (FfField field, const FfNetwork *network);
const char *ff_field_help (FfField field);
/* Such as "min" or "per step"; empty if there is none. */
char *ff_field_unit (FfField field, const FfNetwork *network);
/* What an empty field stands for, or NULL. */
const char *ff_field_placeholder (FfField field);

/* FALSE where the field does not apply, such as the total of a node that is no sink. */
gboolean ff_field_get (FfField field, const FfNetwork *network, guint index, FfFieldValue *value);
gboolean ff_field_value_equal (const FfFieldValue *a, const FfFieldValue *b);
/* Whether @value, of a quantity, is its default at every step. */
gboolean ff_field_is_default (FfField field, const FfFieldValue *value);
/* Text that ff_field_set_text() reads back as the same value. */
char *ff_field_format (FfField field, const FfFieldValue *value);

/* These change each of @indices that the field applies to. After a failure, discard @network.
 * A first demand also changes the amount; see ff_amount_follow_demands(). */
gboolean ff_field_set (FfField field, FfNetwork *network, const guint *indices, guint n_indices,
                       const FfFieldValue *value, GError **error);
gboolean ff_field_set_text (FfField field, FfNetwork *network, const guint *indices,
                            guint n_indices, const char *text, GError **error);
/* Sets a quantity of one link, and nothing else. One that is a single number is a constant. */
void ff_field_set_in_link (FfField field, FfLink *link, const FfProfile *profile);

/* Sorts @rows stably by @field, taking its link from each row. Text sorts as file names do,
 * with 9 before 10, and rows that the field does not apply to come last. */
void ff_field_sort (FfField field, const FfNetwork *network, FfLinkRef *rows, guint n_rows,
                    gboolean descending);
