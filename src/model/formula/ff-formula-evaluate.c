#include "model/formula/ff-formula-private.h"
#include "model/formula/ff-quotient.h"

#include <glib/gi18n.h>
#include <string.h>

/* An FfFormulaValue whose number is not yet rounded. */
typedef struct
{
  FfFormulaType type;
  const char *text;
  gboolean truth;
  gboolean unlimited;
  FfQuotient number;
} Value;

typedef struct
{
  const FfFormula *formula;
  FfFormulaReadFunc read;
  gconstpointer row;
  FfFormulaPlace *place;
  GError **error;
} Run;

#define FAIL(run, term, ...)                                                                       \
  ff_formula_fail ((run)->formula, (term)->place, (run)->place, (run)->error, __VA_ARGS__)

static gboolean evaluate (const Run *run, const FfTerm *term, Value *value);

static const FfTerm *
term_at (const Run *run, guint index)
{
  return index != FF_NO_TERM ? ff_formula_term (run->formula, index) : NULL;
}

static gboolean
check_digits (const Run *run, const FfTerm *term, gboolean fits)
{
  return fits || FAIL (run, term, _("the result has too many digits"));
}

static void
set_number (Value *value, FfDecimal number)
{
  value->type = FF_FORMULA_NUMBER;
  value->text = NULL;
  value->unlimited = number.unlimited;
  value->number = ff_quotient_from_decimal (number.unlimited ? FF_DECIMAL_ZERO : number);
}

static void
set_truth (Value *value, gboolean truth)
{
  value->type = FF_FORMULA_TRUTH;
  value->text = NULL;
  value->truth = truth;
}

static void
set_cell (Value *value, const FfFormulaValue *cell)
{
  const gboolean is_blank =
      cell->type == FF_FORMULA_TEXT && (cell->text == NULL || *cell->text == '\0');

  set_number (value, cell->number);
  value->type = is_blank ? FF_FORMULA_EMPTY : cell->type;
  value->text = cell->text;
  value->truth = cell->truth;
}

static int
sign_of (const Value *value)
{
  return value->unlimited ? 1 : ff_wide_sign (value->number.units);
}

/* Makes @value a number unless it is empty. FALSE for a text that is none. */
static gboolean
try_number (Value *value)
{
  FfDecimal number = FF_DECIMAL_ZERO;

  if (value->type == FF_FORMULA_TRUTH)
    set_number (value, ff_decimal_from_int (value->truth ? 1 : 0));
  else if (value->type == FF_FORMULA_TEXT && ff_decimal_parse_exact (value->text, -1, &number))
    set_number (value, number);
  return value->type != FF_FORMULA_TEXT;
}

/* Makes @value true or false. FALSE for a text that is neither. */
static gboolean
try_truth (Value *value)
{
  static const char *const words[][2] = {
    { "false", "true" }, { "no", "yes" }, { "f", "t" }, { "n", "y" }
  };

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    for (guint truth = 0; truth < 2; truth++)
      if (value->type == FF_FORMULA_TEXT && g_ascii_strcasecmp (value->text, words[i][truth]) == 0)
        set_truth (value, truth == 1);
  if (value->type == FF_FORMULA_TRUTH)
    return TRUE;
  if (!try_number (value))
    return FALSE;
  set_truth (value, value->type == FF_FORMULA_NUMBER && sign_of (value) != 0);
  return TRUE;
}

static gboolean
need_number (const Run *run, const FfTerm *term, Value *value)
{
  return try_number (value) || FAIL (run, term, _("“%s” is not a number"), value->text);
}

static gboolean
evaluate_number (const Run *run, const FfTerm *term, Value *value)
{
  return evaluate (run, term, value) && need_number (run, term, value);
}

static gboolean
evaluate_truth (const Run *run, const FfTerm *term, Value *value)
{
  return evaluate (run, term, value) &&
         (try_truth (value) || FAIL (run, term, _("“%s” is neither true nor false"), value->text));
}

/* Sets @order to the sign of @a − @b, which are numbers. */
static gboolean
order_numbers (const Run *run, const FfTerm *term, const Value *a, const Value *b, int *order)
{
  FfQuotient difference = b->number;

  *order = (a->unlimited ? 1 : 0) - (b->unlimited ? 1 : 0);
  if (a->unlimited || b->unlimited)
    return TRUE;
  ff_quotient_negate (&difference);
  if (!check_digits (run, term, ff_quotient_add (&difference, &a->number)))
    return FALSE;
  *order = ff_wide_sign (difference.units);
  return TRUE;
}

/* Sets @order to 0 if the two are equal. Values of different kinds are unequal, not an error. */
static gboolean
match (const Run *run, const FfTerm *term, Value *a, Value *b, int *order)
{
  const gboolean any_text = a->type == FF_FORMULA_TEXT || b->type == FF_FORMULA_TEXT;

  *order = 1;
  if (a->type == FF_FORMULA_TRUTH || b->type == FF_FORMULA_TRUTH)
    *order = try_truth (a) && try_truth (b) && !a->truth == !b->truth ? 0 : 1;
  else if (a->type == FF_FORMULA_EMPTY || b->type == FF_FORMULA_EMPTY)
    *order = a->type == b->type ? 0 : 1;
  else if (any_text && a->text != NULL && b->text != NULL)
    *order = strcmp (a->text, b->text);
  else if (try_number (a) && try_number (b))
    return order_numbers (run, term, a, b, order);
  return TRUE;
}

static gboolean
evaluate_comparison (const Run *run, const FfTerm *left, const FfTerm *right, Value *value)
{
  const FfSymbol joint = right->joint;
  Value other = { 0 };
  int order = 0;

  if (!evaluate (run, left, value) || !evaluate (run, right, &other))
    return FALSE;
  if (joint == FF_SYMBOL_EQUAL || joint == FF_SYMBOL_UNEQUAL)
    {
      if (!match (run, right, value, &other, &order))
        return FALSE;
      set_truth (value, (order == 0) == (joint == FF_SYMBOL_EQUAL));
      return TRUE;
    }
  if (value->type == FF_FORMULA_EMPTY || other.type == FF_FORMULA_EMPTY)
    {
      set_truth (value, FALSE);
      return TRUE;
    }
  if (value->type == FF_FORMULA_TEXT && other.type == FF_FORMULA_TEXT)
    order = strcmp (value->text, other.text);
  else if (!need_number (run, left, value) || !need_number (run, right, &other) ||
           !order_numbers (run, right, value, &other, &order))
    return FALSE;
  if (order == 0)
    set_truth (value, joint == FF_SYMBOL_AT_MOST || joint == FF_SYMBOL_AT_LEAST);
  else
    set_truth (value, (order < 0) == (joint == FF_SYMBOL_LESS || joint == FF_SYMBOL_AT_MOST));
  return TRUE;
}

static gboolean
refuse_unlimited (const Run *run, const FfTerm *term)
{
  return FAIL (run, term, _("this cannot be calculated with an unlimited value"));
}

/* At least one of the two is unlimited. There is no negative unlimited number. */
static gboolean
calculate_unlimited (const Run *run, const FfTerm *term, Value *value, const Value *other)
{
  const int sign = sign_of (value) * sign_of (other);
  gboolean is_zero = FALSE;
  gboolean is_defined = TRUE;

  if (term->joint == FF_SYMBOL_MINUS)
    is_defined = !other->unlimited;
  else if (term->joint == FF_SYMBOL_TIMES)
    {
      is_zero = sign == 0;
      is_defined = sign >= 0;
    }
  else if (term->joint == FF_SYMBOL_DIVIDE)
    {
      is_zero = other->unlimited;
      is_defined = !value->unlimited || (!other->unlimited && sign > 0);
    }
  set_number (value, is_zero ? FF_DECIMAL_ZERO : FF_DECIMAL_UNLIMITED);
  return is_defined || refuse_unlimited (run, term);
}

/* Combines @value with @other, the value of @term, by that term's joint. */
static gboolean
calculate (const Run *run, const FfTerm *term, Value *value, Value *other)
{
  value->text = NULL;
  if (value->type == FF_FORMULA_EMPTY || other->type == FF_FORMULA_EMPTY)
    {
      value->type = FF_FORMULA_EMPTY;
      return TRUE;
    }
  if (term->joint == FF_SYMBOL_DIVIDE && sign_of (other) == 0)
    return FAIL (run, term, _("division by 0"));
  if (value->unlimited || other->unlimited)
    return calculate_unlimited (run, term, value, other);
  if (term->joint == FF_SYMBOL_TIMES)
    return check_digits (run, term, ff_quotient_multiply (&value->number, &other->number));
  if (term->joint == FF_SYMBOL_DIVIDE)
    return check_digits (run, term, ff_quotient_divide (&value->number, &other->number));
  if (term->joint == FF_SYMBOL_MINUS)
    ff_quotient_negate (&other->number);
  return check_digits (run, term, ff_quotient_add (&value->number, &other->number));
}

static gboolean
evaluate_chain (const Run *run, const FfTerm *first, Value *value)
{
  const FfTerm *second = term_at (run, first->next);
  Value other = { 0 };

  if (second->joint >= FF_SYMBOL_EQUAL && second->joint <= FF_SYMBOL_AT_LEAST)
    return evaluate_comparison (run, first, second, value);
  if (second->joint == FF_SYMBOL_AND || second->joint == FF_SYMBOL_OR)
    {
      for (const FfTerm *term = first; term != NULL; term = term_at (run, term->next))
        {
          if (!evaluate_truth (run, term, value))
            return FALSE;
          if (!value->truth == (second->joint == FF_SYMBOL_AND))
            break;
        }
      return TRUE;
    }
  if (!evaluate_number (run, first, value))
    return FALSE;
  for (const FfTerm *term = second; term != NULL; term = term_at (run, term->next))
    if (!evaluate_number (run, term, &other) || !calculate (run, term, value, &other))
      return FALSE;
  return TRUE;
}

static gboolean
evaluate_extreme (const Run *run, const FfTerm *call, Value *value)
{
  value->type = FF_FORMULA_EMPTY;
  for (const FfTerm *term = term_at (run, call->first); term != NULL;
       term = term_at (run, term->next))
    {
      Value other = { 0 };
      int order = 0;

      if (!evaluate_number (run, term, &other))
        return FALSE;
      if (other.type == FF_FORMULA_EMPTY)
        continue;
      if (value->type != FF_FORMULA_EMPTY && !order_numbers (run, term, &other, value, &order))
        return FALSE;
      if (value->type == FF_FORMULA_EMPTY || (order < 0) == (call->symbol == FF_SYMBOL_MIN))
        *value = other;
    }
  return TRUE;
}

/* A sign, or a function of one number. */
static gboolean
evaluate_unary (const Run *run, const FfTerm *term, Value *value)
{
  FfRounding rounding = FF_ROUND_NEAREST;

  if (!evaluate_number (run, term_at (run, term->first), value))
    return FALSE;
  value->text = NULL;
  if (value->type == FF_FORMULA_EMPTY || term->symbol == FF_SYMBOL_PLUS)
    return TRUE;
  if (value->unlimited)
    return term->symbol != FF_SYMBOL_MINUS || refuse_unlimited (run, term);
  if (term->symbol == FF_SYMBOL_MINUS || term->symbol == FF_SYMBOL_ABS)
    {
      if (term->symbol == FF_SYMBOL_MINUS || sign_of (value) < 0)
        ff_quotient_negate (&value->number);
      return TRUE;
    }
  if (term->symbol != FF_SYMBOL_ROUND)
    rounding = term->symbol == FF_SYMBOL_FLOOR ? FF_ROUND_DOWN : FF_ROUND_UP;
  return check_digits (run, term, ff_quotient_make_whole (&value->number, rounding));
}

static gboolean
evaluate (const Run *run, const FfTerm *term, Value *value)
{
  const FfTerm *operand = term_at (run, term->first);
  FfFormulaValue cell = { 0 };

  switch (term->symbol)
    {
    case FF_SYMBOL_CONSTANT:
      set_cell (value, &term->constant);
      return TRUE;
    case FF_SYMBOL_COLUMN:
      if (!run->read (run->row, term->column, &cell, run->error))
        {
          if (run->place != NULL)
            *run->place = term->place;
          return FALSE;
        }
      set_cell (value, &cell);
      return TRUE;
    case FF_SYMBOL_CHAIN:
      return evaluate_chain (run, operand, value);
    case FF_SYMBOL_NOT:
      if (!evaluate_truth (run, operand, value))
        return FALSE;
      value->truth = !value->truth;
      return TRUE;
    case FF_SYMBOL_IF:
      if (!evaluate_truth (run, operand, value))
        return FALSE;
      operand = term_at (run, operand->next);
      return evaluate (run, value->truth ? operand : term_at (run, operand->next), value);
    case FF_SYMBOL_MIN:
    case FF_SYMBOL_MAX:
      return evaluate_extreme (run, term, value);
    default:
      return evaluate_unary (run, term, value);
    }
}

static gboolean
finish (const Run *run, const Value *value, FfFormulaValue *result)
{
  *result = (FfFormulaValue){ .type = value->type };
  if (value->type == FF_FORMULA_EMPTY)
    return TRUE;
  result->text = value->text;
  result->truth = value->type == FF_FORMULA_TRUTH && value->truth;
  result->number.unlimited = value->type == FF_FORMULA_NUMBER && value->unlimited;
  return value->type != FF_FORMULA_NUMBER || value->unlimited ||
         check_digits (run, term_at (run, run->formula->root),
                       ff_quotient_to_input (&value->number, &result->number));
}

gboolean
ff_formula_evaluate (const FfFormula *formula, FfFormulaReadFunc read, gconstpointer row,
                     FfFormulaValue *result, FfFormulaPlace *place, GError **error)
{
  const Run run = { formula, read, row, place, error };
  Value value = { 0 };

  g_return_val_if_fail (formula != NULL && read != NULL && result != NULL, FALSE);

  return evaluate (&run, term_at (&run, formula->root), &value) && finish (&run, &value, result);
}

gboolean
ff_formula_evaluate_number (const FfFormula *formula, FfFormulaReadFunc read, gconstpointer row,
                            FfFormulaValue *result, FfFormulaPlace *place, GError **error)
{
  const Run run = { formula, read, row, place, error };
  Value value = { 0 };

  g_return_val_if_fail (formula != NULL && read != NULL && result != NULL, FALSE);

  return evaluate_number (&run, term_at (&run, formula->root), &value) &&
         finish (&run, &value, result);
}

gboolean
ff_formula_test (const FfFormula *formula, FfFormulaReadFunc read, gconstpointer row,
                 gboolean *holds, FfFormulaPlace *place, GError **error)
{
  const Run run = { formula, read, row, place, error };
  Value value = { 0 };

  g_return_val_if_fail (formula != NULL && read != NULL && holds != NULL, FALSE);

  if (!evaluate_truth (&run, term_at (&run, formula->root), &value))
    return FALSE;
  *holds = value.truth;
  return TRUE;
}
