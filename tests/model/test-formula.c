/* The formula language: what each formula gives on one row, and where each mistake is. */
#include "model/ff-fraction.h"
#include "model/formula/ff-formula.h"

#include <string.h>

static const char *const columns[] = { "lanes", "kind",    "Length (km)", "none", "limit",
                                       "id",    "flooded", "a]b",         "min",  "Größe",
                                       "ab",    "AB",      NULL };
static const char *const cells[] = { "2",   "path", "1.5", "",  "inf", "007",
                                     "Yes", "5",    "4",   "3", "1",   "2" };

static gboolean
read_cell (gconstpointer row, guint column, FfFormulaValue *value, GError **error)
{
  value->text = ((const char *const *) row)[column];
  value->number.unlimited = strcmp (value->text, "inf") == 0;
  value->type = value->number.unlimited || ff_decimal_parse_exact (value->text, -1, &value->number)
                    ? FF_FORMULA_NUMBER
                    : FF_FORMULA_TEXT;
  return TRUE;
}

/* The result as text, or "part|message" for an error about that part of @text. */
static char *
run (const char *text)
{
  g_autoptr (GError) error = NULL;
  FfFormulaPlace place = { 0 };
  g_autoptr (FfFormula) formula = ff_formula_parse (text, columns, &place, &error);
  FfFormulaValue value;

  if (formula == NULL || !ff_formula_evaluate (formula, read_cell, cells, &value, &place, &error))
    return g_strdup_printf ("%.*s|%s", (int) (place.end - place.start), text + place.start,
                            error->message);
  if (value.type == FF_FORMULA_NUMBER)
    return ff_decimal_to_string (value.number);
  if (value.type == FF_FORMULA_TRUTH)
    return g_strdup (value.truth ? "true" : "false");
  return g_strdup (value.type == FF_FORMULA_TEXT ? value.text : "empty");
}

static void
check (const char *const cases[][2], gsize n_cases)
{
  for (gsize i = 0; i < n_cases; i++)
    {
      g_autofree char *result = run (cases[i][0]);

      g_assert_cmpstr (result, ==, cases[i][1]);
    }
}

static void
test_values (void)
{
  static const char *const cases[][2] = {
    { "lanes * 1800", "3600" },
    { "1 + 2 * 3 - 4 / 8", "6.5" },
    { "10 - 3 - 2", "5" },
    { "-(1 + 2) * -2", "6" },
    { "1 / -8", "-0.125" },
    { "0.1 + 0.2 = 0.3", "true" },
    { "1 / 3 * 3", "1" },
    { "2 / 3", "0.666666667" },
    { "1e9 / 3", "333333333.333333" },
    { "1e20 / 3", "33333333333333300000" },
    { "1234567.123456784999 * 1", "1234567.12345678" },
    { "123456.789012345 * 987654.321098765 * 555555.555555555 / 987654.321098765 / "
      "555555.555555555",
      "123456.789012345" },
    { "ceil(1 / 3 * 3) + floor(-0.5) + round(2.5) + abs(-2)", "5" },
    { "kind != 'path'", "false" },
    { "kind <> 'Path' AND lanes == 2", "true" },
    { "not lanes > 3 and lanes >= 2", "true" },
    { "true or false and false", "true" },
    { "lanes <= 2 and not lanes < 2", "true" },
    { "if(lanes > 1, 'it''s wide', 1 / 0)", "it's wide" },
    { "lanes = 2 or 1 / 0", "true" },
    { "min(min, 9; lanes) + max(1, 2, 3)", "5" },
    { "[Length (km)] + \"Length (km)\" + length + length_km", "6" },
    { "[a]]b] × größe − LANES", "13" },
    { "AB - ab", "1" },
    { "id = 7 and id = '007' and id != '7'", "true" },
    { "kind = 3", "false" },
    { "'2026-01-31' < '2026-02-01'", "true" },
    { "flooded and flooded = true", "true" },
    { "(lanes > 1) * 5", "5" },
    { "none * 2 + 1", "empty" },
    { "none > 3 or none <= 3 or none = 0 or none", "false" },
    { "none = '' and none != 'path' and lanes != ''", "true" },
    { "max(none, -1)", "-1" },
    { "min(none, none)", "empty" },
    { "limit / 2 - 5", "inf" },
    { "limit * 0 + 5 / limit", "0" },
    { "min(limit, 7)", "7" },
    { "limit = inf and limit > 1e30", "true" },
  };

  check (cases, G_N_ELEMENTS (cases));
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "", "|character 1: a number, a column or a text is missing" },
    { "größe * lnaes", "lnaes|character 9: no column is named “lnaes”. Did you mean lanes?" },
    { "[length (m)]",
      "[length (m)]|character 1: no column is named “length (m)”. Did you mean [Length (km)]?" },
    { "Ab", "Ab|character 1: no column is named “Ab”. Did you mean [a]]b]?" },
    { "kind = \"road\"",
      "\"road\"|character 8: no column is named “road”. A text goes in single quotes: 'road'" },
    { "kind = 'road", "'road|character 8: the closing ' is missing" },
    { "(1 + 2", "|character 7: the closing ) is missing" },
    { "1)", ")|character 2: this bracket was never opened" },
    { "1,5", ",|character 2: a comma cannot stand here. Write decimals with a point: 1.5" },
    { "2 lanes", "lanes|character 3: an operator such as * or “and” is missing before “lanes”" },
    { "1 < 2 < 3", "<|character 7: join two comparisons with “and”, as in: 1 < a and a < 5" },
    { "if(1, 2)", "if(1, 2)|character 1: “if” is written like this: if(a > 0, b, c)" },
    { "1 § 2", "§|character 3: “§” has no meaning in a formula" },
    { "1.2.3", "1.2.3|character 1: “1.2.3” is not a number of at most 38 digits" },
    { "1 + \xff", "\xff|character 5: the formula is not UTF-8 text" },
    { "3 / (lanes - 2)", "lanes - 2|character 6: division by 0" },
    { "1 < kind", "kind|character 5: “path” is not a number" },
    { "not kind", "kind|character 5: “path” is neither true nor false" },
    { "1 - limit", "limit|character 5: this cannot be calculated with an unlimited value" },
    { "1e14 * 1e14", "1e14 * 1e14|character 1: the result has too many digits" },
    { "1e37*1e37*1e37*2e37", "2e37|character 16: the result has too many digits" },
  };

  check (cases, G_N_ELEMENTS (cases));
}

static char *
run_repeated (const char *before, const char *after, guint count)
{
  g_autoptr (GString) text = g_string_new ("1");

  for (guint i = 0; i < count; i++)
    g_string_append (g_string_prepend (text, before), after);
  return run (text->str);
}

static void
test_limits (void)
{
  g_autofree char *deepest = run_repeated ("(", ")", FF_FORMULA_MAX_DEPTH);
  g_autofree char *too_deep = run_repeated ("-", "", FF_FORMULA_MAX_DEPTH + 1);
  g_autofree char *longest = run_repeated ("", "+1", FF_FORMULA_MAX_BYTES / 2 - 1);
  g_autofree char *too_long = run_repeated ("", "+1", FF_FORMULA_MAX_BYTES / 2);

  g_assert_cmpstr (deepest, ==, "1");
  g_assert_nonnull (strstr (too_deep, "nested more than 50 deep"));
  g_assert_cmpstr (longest, ==, "5000");
  g_assert_nonnull (strstr (too_long, "longer than 10000 bytes"));
}

/* Appends a random formula, and returns its value in reduced fractions. */
static FfFraction
append_random (GString *text, GRand *random, guint depth)
{
  char sign = "+-*/"[g_rand_int_range (random, 0, 4)];
  FfFraction a;
  FfFraction b;
  gsize sign_at;

  if (depth == 0)
    {
      const int hundredths = g_rand_int_range (random, -999, 1000);

      g_string_append_printf (text, "%de-2", hundredths);
      return ff_fraction_make (hundredths, 100);
    }
  g_string_append_c (text, '(');
  a = append_random (text, random, depth - 1);
  sign_at = text->len;
  b = append_random (text, random, depth - 1);
  if (sign == '/' && b.numerator == 0)
    sign = '*';
  g_string_append_c (g_string_insert_c (text, (gssize) sign_at, sign), ')');
  if (sign == '*')
    return ff_fraction_make (a.numerator * b.numerator, a.denominator * b.denominator);
  if (sign == '/')
    return ff_fraction_make (a.numerator * b.denominator, a.denominator * b.numerator);
  return ff_fraction_make (a.numerator * b.denominator +
                               (sign == '+' ? 1 : -1) * b.numerator * a.denominator,
                           a.denominator * b.denominator);
}

static void
test_exact (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (13);

  for (guint i = 0; i < 2000; i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      const FfFraction value = append_random (text, random, 3);
      g_autofree char *expected = ff_fraction_to_string (value);
      g_autofree char *question = g_strdup_printf ("%s = %s", text->str, expected);
      g_autofree char *answer = run (question);

      g_assert_cmpstr (answer, ==, "true");
    }
}

static void
test_assignment (void)
{
  guint target = 0;
  g_autoptr (GError) error = NULL;
  g_autoptr (FfFormula) formula =
      ff_formula_parse_assignment ("limit = lanes = 2", columns, &target, NULL, NULL);
  FfFormulaValue value;

  g_assert_cmpstr (columns[target], ==, "limit");
  g_assert_true (ff_formula_uses (formula, 0));
  g_assert_false (ff_formula_uses (formula, target));
  g_assert_true (ff_formula_evaluate_number (formula, read_cell, cells, &value, NULL, NULL));
  g_assert_true (ff_decimal_equal (value.number, ff_decimal_from_int (1)));
  g_assert_null (ff_formula_parse_assignment ("limit > 2", columns, &target, NULL, &error));
  g_assert_true (g_str_has_prefix (error->message, "character 7: write a column"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/formula/values", test_values);
  g_test_add_func ("/formula/errors", test_errors);
  g_test_add_func ("/formula/limits", test_limits);
  g_test_add_func ("/formula/exact", test_exact);
  g_test_add_func ("/formula/assignment", test_assignment);
  return g_test_run ();
}
