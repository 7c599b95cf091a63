/* The kinds of number in a network, and the values that each can take. Files, flags, importers
 * and text fields all check their numbers here. */
#pragma once

#include "model/ff-decimal.h"

#define FF_MAX_HORIZON 100000
/* The greatest transit time, and the greatest step at which a profile can change. */
#define FF_MAX_STEP 1000000000

typedef enum
{
  /* These four have a profile. */
  FF_QUANTITY_TRANSIT,
  FF_QUANTITY_CAPACITY,
  FF_QUANTITY_COST1,
  FF_QUANTITY_COST2,

  FF_QUANTITY_TOTAL,
  FF_QUANTITY_AMOUNT, /* unlimited is "as much as fits" */
  FF_QUANTITY_HORIZON,
  FF_QUANTITY_STEP,
} FfQuantity;

#define FF_N_PROFILES 4

/* The member's name in a file, such as "cost1". */
const char *ff_quantity_key (FfQuantity quantity);
FfDecimal ff_quantity_default (FfQuantity quantity);

/* Checks the range, and turns a capacity or total of 10^15 or more into unlimited. The error
 * gives the cause; the caller prefixes the place. */
gboolean ff_quantity_check (FfQuantity quantity, FfDecimal *value, GError **error);
/* Reads and checks a number in the syntax of ff_decimal_parse(), or "inf" or "max" where they
 * apply. Sets @rounded, if given, when digits were lost, and otherwise leaves it alone. */
gboolean ff_quantity_parse (FfQuantity quantity, const char *text, gssize length, FfDecimal *value,
                            gboolean *rounded, GError **error);
/* The same for what a person typed: spaces around it, either decimal mark, "−" and "∞". */
gboolean ff_quantity_parse_typed (FfQuantity quantity, const char *text, FfDecimal *value,
                                  GError **error);
