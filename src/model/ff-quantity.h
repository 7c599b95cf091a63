/* The kinds of number in a network. Each is described once, by its row in the table in
 * ff-quantity.c. Files, fields, tables and importers all work from that table, so outside the
 * solver a new quantity of links needs only a name in FfQuantity and a row. */
#pragma once

#include "model/ff-decimal.h"
#include "model/ff-link-kind.h"

#define FF_MAX_HORIZON 100000
/* The greatest transit time, and the greatest step at which a profile can change. */
#define FF_MAX_STEP 1000000000

typedef enum
{
  /* Those of links. Files, forms and tables list them in this order. */
  FF_QUANTITY_TRANSIT,
  FF_QUANTITY_CAPACITY,
  FF_QUANTITY_COST1,
  FF_QUANTITY_COST2,
  FF_QUANTITY_MINIMUM,
  FF_QUANTITY_TOTAL,
  FF_QUANTITY_MIN_TOTAL,
  FF_N_LINK_QUANTITIES,

  /* Numbers that are checked in the same way, but belong to no link. */
  FF_QUANTITY_AMOUNT = FF_N_LINK_QUANTITIES,
  FF_QUANTITY_ARRIVAL, /* of a criterion */
  FF_QUANTITY_HORIZON,
  FF_QUANTITY_STEP,
  FF_QUANTITY_NUMBER, /* any finite number, such as a position or a budget */
  FF_N_QUANTITIES,
} FfQuantity;

/* What a quantity counts. */
typedef enum
{
  FF_MEASURE_NONE,
  FF_MEASURE_TIME,
  FF_MEASURE_FLOW,
  FF_MEASURE_COST,
} FfMeasure;

/* The values that a quantity can take. */
typedef enum
{
  FF_RANGE_FINITE,
  FF_RANGE_NOT_NEGATIVE, /* and finite */
  FF_RANGE_STEPS,        /* whole, from 0 to FfQuantityInfo.most_steps */
  FF_RANGE_LIMIT,        /* 0 or more, or unlimited */
  FF_RANGE_AMOUNT,       /* more than 0, or one of the two values below */
} FfQuantityRange;

/* The amounts that are worked out by the solver: "min" and "max" in a file. */
#define FF_AMOUNT_VALUE_LEAST FF_DECIMAL_ZERO
#define FF_AMOUNT_VALUE_MOST FF_DECIMAL_UNLIMITED

/* One row of the table. Texts for people are not yet translated. */
typedef struct
{
  const char *key;   /* the member in a file, the CSV column and the flag of `import` */
  const char *title; /* a cost has none; see ff_network_quantity_title() */
  const char *help;
  FfLinkKinds links;   /* which links have it */
  gboolean is_profile; /* FALSE for one number that stands for all steps together */
  FfMeasure measure;
  guint criterion; /* of a cost: 0 or 1 */
  FfQuantityRange range;
  int most_steps;
  FfDecimal default_value;
  gboolean needs_version_2; /* of the file format; version 1 does not know it */
  gboolean always_saved;    /* even where it has its default value */

  /* For the quantities of arcs, which can be imported. */
  const char *import_label;   /* in the dialog, with a mnemonic */
  const char *import_help;    /* in the dialog and in --help */
  const char *import_heading; /* in the preview; NULL for the title */
} FfQuantityInfo;

const FfQuantityInfo *ff_quantity_info (FfQuantity quantity);
const char *ff_quantity_key (FfQuantity quantity);
FfDecimal ff_quantity_default (FfQuantity quantity);
gboolean ff_quantity_applies (FfQuantity quantity, FfLinkKind kind);
/* The first quantity from @start on that links of @kind have, or FF_N_LINK_QUANTITIES. */
FfQuantity ff_quantity_next (FfQuantity start, FfLinkKind kind);

/* A loop that declares @quantity, and sets it to each quantity that links of @kind have. */
#define FF_FOR_EACH_QUANTITY(quantity, kind)                                                       \
  for (FfQuantity quantity = ff_quantity_next (0, kind); (quantity) < FF_N_LINK_QUANTITIES;        \
       (quantity) = ff_quantity_next ((quantity) + 1, kind))

/* The cost of criterion 0 or 1. */
static inline FfQuantity
ff_quantity_of_cost (guint criterion)
{
  return criterion == 0 ? FF_QUANTITY_COST1 : FF_QUANTITY_COST2;
}

/* Checks the range, and turns an FF_RANGE_LIMIT value of 10^15 or more into unlimited. The error
 * gives the cause; the caller prefixes the place. */
gboolean ff_quantity_check (FfQuantity quantity, FfDecimal *value, GError **error);
/* Reads and checks a number in the syntax of ff_decimal_parse(), or "inf", "max" or "min" where
 * they apply. Sets @rounded, if given, when digits were lost, and otherwise leaves it alone. */
gboolean ff_quantity_parse (FfQuantity quantity, const char *text, gssize length, FfDecimal *value,
                            gboolean *rounded, GError **error);
/* The same for what a person typed: spaces around it, either decimal mark, "−" and "∞". */
gboolean ff_quantity_parse_typed (FfQuantity quantity, const char *text, FfDecimal *value,
                                  GError **error);
