/* What the scanner, the parser and the evaluator of formulas share. */
#pragma once

#include "model/formula/ff-formula.h"

#define FF_NO_TERM G_MAXUINT

/* The tokens of a formula, most of which also name the operation of a term. */
typedef enum
{
  FF_SYMBOL_END,
  FF_SYMBOL_OPEN,
  FF_SYMBOL_CLOSE,
  FF_SYMBOL_COMMA,

  FF_SYMBOL_CONSTANT,
  FF_SYMBOL_WORD,   /* a column or a function */
  FF_SYMBOL_COLUMN, /* a name in brackets or double quotes */

  FF_SYMBOL_OR,
  FF_SYMBOL_AND,
  FF_SYMBOL_NOT,
  FF_SYMBOL_EQUAL,
  FF_SYMBOL_UNEQUAL,
  FF_SYMBOL_LESS,
  FF_SYMBOL_AT_MOST,
  FF_SYMBOL_GREATER,
  FF_SYMBOL_AT_LEAST,
  FF_SYMBOL_PLUS,
  FF_SYMBOL_MINUS,
  FF_SYMBOL_TIMES,
  FF_SYMBOL_DIVIDE,

  /* Of terms alone. */
  FF_SYMBOL_CHAIN, /* operands that are combined from left to right */
  FF_SYMBOL_IF,
  FF_SYMBOL_MIN,
  FF_SYMBOL_MAX,
  FF_SYMBOL_ABS,
  FF_SYMBOL_ROUND,
  FF_SYMBOL_FLOOR,
  FF_SYMBOL_CEIL,
} FfSymbol;

typedef struct
{
  FfSymbol symbol;
  FfFormulaPlace place;
  FfFormulaValue value; /* of a constant; a word or a column has its name as the text */
} FfFormulaToken;

/* A node of the syntax tree. A chain keeps "a + b + c + …" flat, so that the depth of the tree,
 * and of the recursion over it, is bounded by FF_FORMULA_MAX_DEPTH. */
typedef struct
{
  FfSymbol symbol;
  FfSymbol joint; /* in a chain, the operator before this operand */
  FfFormulaPlace place;
  guint first; /* operand, or FF_NO_TERM */
  guint next;  /* operand of the same parent, or FF_NO_TERM */
  guint column;
  FfFormulaValue constant;
} FfTerm;

struct _FfFormula
{
  char *text;
  GStringChunk *strings;
  GArray *terms; /* of FfTerm */
  guint root;
};

static inline FfTerm *
ff_formula_term (const FfFormula *formula, guint index)
{
  return &g_array_index (formula->terms, FfTerm, index);
}

/* Sets @error to the cause and the number of the character at @at, and @place, if given, to @at.
 * Returns FALSE. */
gboolean ff_formula_fail (const FfFormula *formula, FfFormulaPlace at, FfFormulaPlace *place,
                          GError **error, const char *format, ...) G_GNUC_PRINTF (5, 6);
/* Reads the token of the formula's text that follows @token, in its place. */
gboolean ff_formula_scan (FfFormula *formula, FfFormulaToken *token, FfFormulaPlace *place,
                          GError **error);

/* The column that a person means by @name. Case, punctuation and a unit in brackets can be left
 * out where only one column then matches. */
gboolean ff_formula_find_column (const char *const *columns, const char *name, guint *column);
/* The column that @name may be a misspelling of, or NULL. */
const char *ff_formula_nearest_column (const char *const *columns, const char *name);
