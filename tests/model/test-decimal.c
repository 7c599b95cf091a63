#include "model/ff-error.h"
#include "model/ff-fraction.h"
#include "support/support.h"

static void
test_parse (void)
{
  static const struct
  {
    const char *text;
    const char *value;
    FfDecimalReading reading;
  } cases[] = {
    { "0", "0", FF_DECIMAL_EXACT },
    { "-0.0e999", "0", FF_DECIMAL_EXACT },
    { "010", "10", FF_DECIMAL_EXACT },
    { "-.050", "-0.05", FF_DECIMAL_EXACT },
    { "1.49999e+006", "1499990", FF_DECIMAL_EXACT },
    { "1e21", "1000000000000000000000", FF_DECIMAL_EXACT },
    { "0.30000000000000004", "0.3", FF_DECIMAL_EXACT },
    { "0.7999999999999999", "0.8", FF_DECIMAL_EXACT },
    { "5.551115123125783e-17", "0", FF_DECIMAL_EXACT },
    { "0.3333333333333333", "0.333333333", FF_DECIMAL_ROUNDED },
    { "0.0000000005", "0.000000001", FF_DECIMAL_ROUNDED },
    { "0.00000000004", "0", FF_DECIMAL_ROUNDED },
    { "9223372036854775808", "9223372036854780000", FF_DECIMAL_ROUNDED },
    { "-1e999", "-10000000000000000000000000000", FF_DECIMAL_TOO_LARGE },
    { "9.9999999999999999e27", "10000000000000000000000000000", FF_DECIMAL_TOO_LARGE },
    { "", "inf", FF_DECIMAL_NOT_A_NUMBER },
    { "1e", "inf", FF_DECIMAL_NOT_A_NUMBER },
    { "1.2.3", "inf", FF_DECIMAL_NOT_A_NUMBER },
    { "1,5", "inf", FF_DECIMAL_NOT_A_NUMBER },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      FfDecimal value = FF_DECIMAL_UNLIMITED;

      g_test_message ("%s", cases[i].text);
      g_assert_cmpint (ff_decimal_parse (cases[i].text, -1, &value), ==, cases[i].reading);
      assert_decimal (value, cases[i].value);
    }
}

static void
test_arithmetic (void)
{
  const FfDecimal huge = decimal ("99999999999999999999999999999999999999");
  FfDecimal result;

  g_assert_true (ff_decimal_add (decimal ("0.1"), decimal ("0.9"), &result));
  assert_decimal (result, "1");
  g_assert_true (ff_decimal_subtract (decimal ("0.1"), decimal ("2"), &result));
  assert_decimal (result, "-1.9");
  g_assert_true (ff_decimal_multiply (decimal ("1.090458488"), decimal ("0.21"), &result));
  assert_decimal (result, "0.22899628248");
  g_assert_false (ff_decimal_multiply (huge, huge, &result));
  g_assert_true (ff_decimal_multiply_divide (huge, huge, huge, 0, FF_ROUND_UP, &result));
  g_assert_true (ff_decimal_equal (result, huge));
  g_assert_true (ff_decimal_multiply_divide (decimal ("-1"), decimal ("2"), decimal ("3"), 2,
                                             FF_ROUND_UP, &result));
  assert_decimal (result, "-0.66");
  g_assert_true (ff_decimal_multiply_divide (decimal ("-1"), decimal ("1"), decimal ("3"), 2,
                                             FF_ROUND_DOWN, &result));
  assert_decimal (result, "-0.34");
  assert_decimal (ff_decimal_round (decimal ("-2.25"), 1), "-2.3");
  g_assert_cmpint (ff_decimal_compare (huge, decimal ("0.000000000000000001")), >, 0);
  g_assert_cmpint (ff_decimal_compare (huge, FF_DECIMAL_UNLIMITED), <, 0);
}

static void
test_fraction (void)
{
  const FfInt128 big = ff_int128_power_of_ten (37);
  g_autofree char *text = ff_fraction_to_string (ff_fraction_make (-2, -12));
  FfFraction value;

  g_assert_cmpstr (text, ==, "1/6");
  g_assert_cmpint (
      ff_fraction_compare (ff_fraction_make (big - 1, big), ff_fraction_make (big, big + 1)), <, 0);
  g_assert_true (ff_fraction_parse ("0.375", &value));
  g_assert_cmpint (ff_fraction_compare (value, ff_fraction_make (3, 8)), ==, 0);
  g_assert_false (ff_fraction_parse ("1/0", &value));
}

static void
test_quantities (void)
{
  static const struct
  {
    FfQuantity quantity;
    const char *text;
    const char *value; /* NULL if refused */
  } cases[] = {
    { FF_QUANTITY_COST1, " −1,5 ", "-1.5" },  { FF_QUANTITY_COST1, "inf", NULL },
    { FF_QUANTITY_COST2, "1e999", NULL },     { FF_QUANTITY_CAPACITY, "1e15", "inf" },
    { FF_QUANTITY_TOTAL, "1e999", "inf" },    { FF_QUANTITY_CAPACITY, "-1e999", NULL },
    { FF_QUANTITY_CAPACITY, "NaN", NULL },    { FF_QUANTITY_CAPACITY, "max", NULL },
    { FF_QUANTITY_AMOUNT, "max", "inf" },     { FF_QUANTITY_AMOUNT, "0", NULL },
    { FF_QUANTITY_TRANSIT, "2.0", "2" },      { FF_QUANTITY_TRANSIT, "2.9", NULL },
    { FF_QUANTITY_HORIZON, "1e5", "100000" }, { FF_QUANTITY_HORIZON, "100001", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      FfDecimal value;

      g_test_message ("%s", cases[i].text);
      if (ff_quantity_parse_typed (cases[i].quantity, cases[i].text, &value, &error))
        assert_decimal (value, cases[i].value);
      else
        g_assert_true (cases[i].value == NULL && error->domain == FF_ERROR);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/decimal/parse", test_parse);
  g_test_add_func ("/decimal/arithmetic", test_arithmetic);
  g_test_add_func ("/decimal/fraction", test_fraction);
  g_test_add_func ("/decimal/quantities", test_quantities);
  return g_test_run ();
}
