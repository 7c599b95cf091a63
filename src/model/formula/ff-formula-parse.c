#include "model/formula/ff-formula-private.h"

#include <glib/gi18n.h>
#include <string.h>

/* How many columns an error lists. */
#define MAX_LISTED 12

/* From the operators that bind least to those that bind most. */
typedef enum
{
  LEVEL_OR,
  LEVEL_AND,
  LEVEL_COMPARISON,
  LEVEL_SUM,
  LEVEL_PRODUCT,
  LEVEL_OPERAND,
} Level;

typedef struct
{
  const char *name;
  FfSymbol symbol;
  guint least_operands;
  guint most_operands;
  const char *example;
} Function;

static const Function functions[] = {
  { "if", FF_SYMBOL_IF, 3, 3, "if(a > 0, b, c)" },
  { "min", FF_SYMBOL_MIN, 2, G_MAXUINT, "min(a, b)" },
  { "max", FF_SYMBOL_MAX, 2, G_MAXUINT, "max(a, b)" },
  { "abs", FF_SYMBOL_ABS, 1, 1, "abs(a)" },
  { "round", FF_SYMBOL_ROUND, 1, 1, "round(a)" },
  { "floor", FF_SYMBOL_FLOOR, 1, 1, "floor(a)" },
  { "ceil", FF_SYMBOL_CEIL, 1, 1, "ceil(a)" },
};

typedef struct
{
  FfFormula *formula;
  const char *const *columns;
  FfFormulaToken token;
  guint previous_end; /* of the token before it */
  guint depth;
  FfFormulaPlace *place;
  GError **error;
} Parser;

#define FAIL(parser, at, ...)                                                                      \
  ff_formula_fail ((parser)->formula, at, (parser)->place, (parser)->error, __VA_ARGS__)

static gboolean parse_level (Parser *parser, Level level, guint *term);

static gboolean
advance (Parser *parser)
{
  parser->previous_end = parser->token.place.end;
  return ff_formula_scan (parser->formula, &parser->token, parser->place, parser->error);
}

/* Adds a term that reaches from @start to the last token that was passed. */
static guint
add_term (Parser *parser, FfSymbol symbol, guint start, guint first)
{
  const FfTerm term = {
    .symbol = symbol, .place = { start, parser->previous_end }, .first = first, .next = FF_NO_TERM
  };

  g_array_append_val (parser->formula->terms, term);
  return parser->formula->terms->len - 1;
}

static Level
level_of (FfSymbol symbol)
{
  if (symbol == FF_SYMBOL_OR)
    return LEVEL_OR;
  if (symbol == FF_SYMBOL_AND)
    return LEVEL_AND;
  if (symbol >= FF_SYMBOL_EQUAL && symbol <= FF_SYMBOL_AT_LEAST)
    return LEVEL_COMPARISON;
  if (symbol == FF_SYMBOL_PLUS || symbol == FF_SYMBOL_MINUS)
    return LEVEL_SUM;
  return symbol == FF_SYMBOL_TIMES || symbol == FF_SYMBOL_DIVIDE ? LEVEL_PRODUCT : LEVEL_OPERAND;
}

/* Passes the ")" or the end that has to follow a whole formula. */
static gboolean
expect_closing (Parser *parser, FfSymbol closing)
{
  const FfFormulaPlace at = parser->token.place;
  const char *text = parser->formula->text + at.start;

  if (parser->token.symbol == closing)
    return advance (parser);
  if (parser->token.symbol == FF_SYMBOL_END)
    return FAIL (parser, at, _("the closing %s is missing"), ")");
  if (parser->token.symbol == FF_SYMBOL_CLOSE)
    return FAIL (parser, at, _("this bracket was never opened"));
  if (parser->token.symbol == FF_SYMBOL_COMMA)
    return FAIL (parser, at, _("a comma cannot stand here. Write decimals with a point: 1.5"));
  return FAIL (parser, at, _("an operator such as * or “and” is missing before “%.*s”"),
               (int) (at.end - at.start), text);
}

static char *
list_columns (const char *const *columns)
{
  GString *list = g_string_new (NULL);

  for (guint i = 0; columns[i] != NULL && i <= MAX_LISTED; i++)
    {
      g_autofree char *quoted = ff_formula_quote_column (columns[i]);

      g_string_append_printf (list, "%s%s", i > 0 ? ", " : "", i < MAX_LISTED ? quoted : "…");
    }
  return g_string_free (list, FALSE);
}

/* @may_be_text is for a name after "=", which is often a text whose quotes were forgotten. */
static gboolean
find_column (Parser *parser, const FfFormulaToken *token, gboolean may_be_text, guint *column)
{
  const char *name = token->value.text;
  const char *nearest;
  g_autofree char *hint = NULL;

  if (ff_formula_find_column (parser->columns, name, column))
    return TRUE;
  nearest = ff_formula_nearest_column (parser->columns, name);
  if (nearest == NULL && may_be_text)
    return FAIL (parser, token->place,
                 _("no column is named “%s”. A text goes in single quotes: '%s'"), name, name);
  hint = nearest != NULL ? ff_formula_quote_column (nearest) : list_columns (parser->columns);
  return FAIL (parser, token->place,
               nearest != NULL ? _("no column is named “%s”. Did you mean %s?")
                               : _("no column is named “%s”. The columns are: %s"),
               name, hint);
}

/* The current token is the "(" after @name. */
static gboolean
parse_call (Parser *parser, const FfFormulaToken *name, guint *term)
{
  const Function *function = NULL;
  guint n_operands = 0;
  guint first = FF_NO_TERM;
  guint last = FF_NO_TERM;

  for (guint i = 0; i < G_N_ELEMENTS (functions); i++)
    if (g_ascii_strcasecmp (name->value.text, functions[i].name) == 0)
      function = &functions[i];
  if (function == NULL)
    return FAIL (parser, name->place,
                 _("“%s” is not one of the functions if, min, max, abs, round, floor and ceil"),
                 name->value.text);
  do
    {
      guint operand = FF_NO_TERM;

      if (!advance (parser) || !parse_level (parser, LEVEL_OR, &operand))
        return FALSE;
      *(n_operands++ == 0 ? &first : &ff_formula_term (parser->formula, last)->next) = operand;
      last = operand;
    }
  while (parser->token.symbol == FF_SYMBOL_COMMA);
  if (!expect_closing (parser, FF_SYMBOL_CLOSE))
    return FALSE;
  *term = add_term (parser, function->symbol, name->place.start, first);
  return (n_operands >= function->least_operands && n_operands <= function->most_operands) ||
         FAIL (parser, ff_formula_term (parser->formula, *term)->place,
               _("“%s” is written like this: %s"), function->name, function->example);
}

static gboolean
follows_equality (const Parser *parser)
{
  const char *end = parser->formula->text + parser->previous_end;

  return parser->previous_end >= 2 && (end[-1] == '=' || strncmp (end - 2, "<>", 2) == 0);
}

static gboolean
parse_operand (Parser *parser, guint *term)
{
  const FfFormulaToken token = parser->token;
  const gboolean may_be_text = follows_equality (parser);
  guint inner = FF_NO_TERM;

  switch (token.symbol)
    {
    case FF_SYMBOL_CONSTANT:
      if (!advance (parser))
        return FALSE;
      *term = add_term (parser, FF_SYMBOL_CONSTANT, token.place.start, FF_NO_TERM);
      ff_formula_term (parser->formula, *term)->constant = token.value;
      return TRUE;
    case FF_SYMBOL_WORD:
    case FF_SYMBOL_COLUMN:
      if (!advance (parser))
        return FALSE;
      if (token.symbol == FF_SYMBOL_WORD && parser->token.symbol == FF_SYMBOL_OPEN)
        return parse_call (parser, &token, term);
      *term = add_term (parser, FF_SYMBOL_COLUMN, token.place.start, FF_NO_TERM);
      return find_column (parser, &token, may_be_text,
                          &ff_formula_term (parser->formula, *term)->column);
    case FF_SYMBOL_OPEN:
      return advance (parser) && parse_level (parser, LEVEL_OR, term) &&
             expect_closing (parser, FF_SYMBOL_CLOSE);
    case FF_SYMBOL_NOT:
    case FF_SYMBOL_PLUS:
    case FF_SYMBOL_MINUS:
      if (!advance (parser) ||
          !parse_level (parser, token.symbol == FF_SYMBOL_NOT ? LEVEL_COMPARISON : LEVEL_OPERAND,
                        &inner))
        return FALSE;
      *term = add_term (parser, token.symbol, token.place.start, inner);
      return TRUE;
    default:
      return FAIL (parser, token.place, _("a number, a column or a text is missing"));
    }
}

static gboolean
parse_level (Parser *parser, Level level, guint *term)
{
  const guint start = parser->token.place.start;
  guint last;

  if (level == LEVEL_OPERAND)
    {
      gboolean parsed;

      if (parser->depth > FF_FORMULA_MAX_DEPTH)
        return FAIL (parser, parser->token.place, _("the formula is nested more than %d deep"),
                     FF_FORMULA_MAX_DEPTH);
      parser->depth++;
      parsed = parse_operand (parser, term);
      parser->depth--;
      return parsed;
    }
  if (!parse_level (parser, level + 1, term))
    return FALSE;
  for (last = *term; level_of (parser->token.symbol) == level;)
    {
      const FfSymbol joint = parser->token.symbol;
      guint operand = FF_NO_TERM;

      if (level == LEVEL_COMPARISON && last != *term)
        return FAIL (parser, parser->token.place,
                     _("join two comparisons with “and”, as in: 1 < a and a < 5"));
      if (!advance (parser) || !parse_level (parser, level + 1, &operand))
        return FALSE;
      ff_formula_term (parser->formula, operand)->joint = joint;
      ff_formula_term (parser->formula, last)->next = operand;
      last = operand;
    }
  if (last != *term)
    *term = add_term (parser, FF_SYMBOL_CHAIN, start, *term);
  return TRUE;
}

static gboolean
parse_target (Parser *parser, guint *target)
{
  const FfFormulaToken name = parser->token;
  const gboolean is_name = name.symbol == FF_SYMBOL_WORD || name.symbol == FF_SYMBOL_COLUMN;

  if (is_name && (!find_column (parser, &name, FALSE, target) || !advance (parser)))
    return FALSE;
  if (!is_name || parser->token.symbol != FF_SYMBOL_EQUAL)
    return FAIL (parser, parser->token.place,
                 _("write a column, “=” and its new value, as in: capacity = 0"));
  return advance (parser);
}

static gboolean
check_text (Parser *parser)
{
  const char *text = parser->formula->text;
  const char *end;
  const gboolean is_valid =
      g_utf8_validate_len (text, MIN (strlen (text), FF_FORMULA_MAX_BYTES), &end);
  const FfFormulaPlace rest = { (guint) (end - text), (guint) strlen (text) };

  if (rest.end > FF_FORMULA_MAX_BYTES)
    return FAIL (parser, rest, _("the formula is longer than %d bytes"), FF_FORMULA_MAX_BYTES);
  return is_valid || FAIL (parser, rest, _("the formula is not UTF-8 text"));
}

/* @target is NULL unless @text is an assignment. */
static FfFormula *
parse (const char *text, const char *const *columns, guint *target, FfFormulaPlace *place,
       GError **error)
{
  g_autoptr (FfFormula) formula = g_new0 (FfFormula, 1);
  Parser parser = { .formula = formula, .columns = columns, .place = place, .error = error };

  formula->text = g_strdup (text);
  formula->strings = g_string_chunk_new (64);
  formula->terms = g_array_new (FALSE, FALSE, sizeof (FfTerm));
  if (!check_text (&parser) || !advance (&parser) ||
      (target != NULL && !parse_target (&parser, target)) ||
      !parse_level (&parser, LEVEL_OR, &formula->root) || !expect_closing (&parser, FF_SYMBOL_END))
    return NULL;
  return g_steal_pointer (&formula);
}

FfFormula *
ff_formula_parse (const char *text, const char *const *columns, FfFormulaPlace *place,
                  GError **error)
{
  g_return_val_if_fail (text != NULL && columns != NULL, NULL);

  return parse (text, columns, NULL, place, error);
}

FfFormula *
ff_formula_parse_assignment (const char *text, const char *const *columns, guint *target,
                             FfFormulaPlace *place, GError **error)
{
  g_return_val_if_fail (text != NULL && columns != NULL && target != NULL, NULL);

  return parse (text, columns, target, place, error);
}

void
ff_formula_free (FfFormula *formula)
{
  if (formula == NULL)
    return;
  g_free (formula->text);
  g_string_chunk_free (formula->strings);
  g_array_unref (formula->terms);
  g_free (formula);
}

gboolean
ff_formula_uses (const FfFormula *formula, guint column)
{
  g_return_val_if_fail (formula != NULL, FALSE);

  for (guint i = 0; i < formula->terms->len; i++)
    if (ff_formula_term (formula, i)->symbol == FF_SYMBOL_COLUMN &&
        ff_formula_term (formula, i)->column == column)
      return TRUE;
  return FALSE;
}
