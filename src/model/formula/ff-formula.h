/* Formulas over named columns, such as "lanes * 1800" and "kind != 'path'". docs/formulas.md
 * describes the language. A formula is parsed once, is immutable, and is then evaluated for any
 * number of rows from any thread. */
#pragma once

#include "model/ff-decimal.h"

#define FF_FORMULA_MAX_BYTES 10000
/* Of brackets, functions, signs and "not" within each other. */
#define FF_FORMULA_MAX_DEPTH 50

typedef struct _FfFormula FfFormula;

typedef enum
{
  FF_FORMULA_EMPTY,
  FF_FORMULA_NUMBER, /* which can be unlimited */
  FF_FORMULA_TEXT,
  FF_FORMULA_TRUTH,
} FfFormulaType;

/* A cell or a result. All zero bits are an empty cell. */
typedef struct
{
  FfFormulaType type;
  FfDecimal number;
  /* Borrowed. A number from a cell can have its text too, so that id = '007' finds it. */
  const char *text;
  gboolean truth;
} FfFormulaValue;

/* The part of a formula's text that an error is about, in bytes. It is empty at the end. */
typedef struct
{
  guint start;
  guint end;
} FfFormulaPlace;

/* Sets @value, which starts as empty, to the cell of @row in @column, an index into the names that
 * the formula was parsed with. Its text must last as long as the result is used. */
typedef gboolean (*FfFormulaReadFunc) (gconstpointer row, guint column, FfFormulaValue *value,
                                       GError **error);

/* In all of these, an error's message says at which character it is, and @place can be NULL. */

/* @columns ends with NULL, and is not kept. */
FfFormula *ff_formula_parse (const char *text, const char *const *columns, FfFormulaPlace *place,
                             GError **error);
/* Parses "capacity = lanes * 30". @target is set to the column on the left. */
FfFormula *ff_formula_parse_assignment (const char *text, const char *const *columns, guint *target,
                                        FfFormulaPlace *place, GError **error);
void ff_formula_free (FfFormula *formula);
gboolean ff_formula_uses (const FfFormula *formula, guint column);

/* A number is exact until it is rounded, once, to what an input can be. */
gboolean ff_formula_evaluate (const FfFormula *formula, FfFormulaReadFunc read, gconstpointer row,
                              FfFormulaValue *result, FfFormulaPlace *place, GError **error);
/* The same where the result has to be a number or empty. True is 1, and false is 0. */
gboolean ff_formula_evaluate_number (const FfFormula *formula, FfFormulaReadFunc read,
                                     gconstpointer row, FfFormulaValue *result,
                                     FfFormulaPlace *place, GError **error);
/* The same for a condition. One that is empty does not hold. */
gboolean ff_formula_test (const FfFormula *formula, FfFormulaReadFunc read, gconstpointer row,
                          gboolean *holds, FfFormulaPlace *place, GError **error);

/* How to write the column @name in a formula: in brackets, unless it is a plain word. */
char *ff_formula_quote_column (const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFormula, ff_formula_free)
