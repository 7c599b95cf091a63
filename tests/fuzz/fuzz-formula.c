/* Formulas. A result must be a number that an input can be; an error must lie within the text. */
#include "fuzz/fuzz.h"
#include "model/formula/ff-formula.h"

#include <string.h>

static const char *const columns[] = { "a", "kind", "Length (km)", "none", "limit", "open", NULL };
static const FfFormulaValue cells[] = {
  { .type = FF_FORMULA_NUMBER, .number = { -123456789012345, 9, FALSE } },
  { .type = FF_FORMULA_TEXT, .text = "path" },
  { .type = FF_FORMULA_NUMBER, .number = { 15, 1, FALSE }, .text = "1.5" },
  { .type = FF_FORMULA_EMPTY },
  { .type = FF_FORMULA_NUMBER, .number.unlimited = TRUE },
  { .type = FF_FORMULA_TRUTH, .truth = TRUE },
};

static gboolean
read_cell (gconstpointer row, guint column, FfFormulaValue *value, GError **error)
{
  g_assert_cmpuint (column, <, G_N_ELEMENTS (cells));
  *value = cells[column];
  return TRUE;
}

static void
check (const char *text, gboolean is_assignment)
{
  g_autoptr (GError) error = NULL;
  FfFormulaPlace place = { 1, 0 };
  guint target;
  g_autoptr (FfFormula) formula =
      is_assignment ? ff_formula_parse_assignment (text, columns, &target, &place, &error)
                    : ff_formula_parse (text, columns, &place, &error);
  FfFormulaValue value;

  if (formula != NULL && ff_formula_evaluate (formula, read_cell, NULL, &value, &place, &error))
    {
      g_assert_no_error (error);
      g_assert_true (ff_decimal_equal (value.number, ff_decimal_round_to_input (value.number)));
      return;
    }
  g_assert_true (error != NULL && g_utf8_validate (error->message, -1, NULL));
  g_assert_true (place.start <= place.end && place.end <= strlen (text));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);

  check (text, FALSE);
  check (text, TRUE);
  return 0;
}
