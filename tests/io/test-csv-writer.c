#include "io/ff-csv-writer.h"
#include "io/io-support.h"

static char *
finish (FfCsvWriter *writer)
{
  g_autoptr (GBytes) bytes = ff_csv_writer_finish (writer);

  return text_of (bytes);
}

static void
test_fields (void)
{
  FfCsvWriter *writer = ff_csv_writer_new ();
  g_autofree char *text = NULL;

  ff_csv_writer_text (writer, NULL);
  ff_csv_writer_text (writer, "R&D <b>Köln</b>");
  ff_csv_writer_text (writer, "a, \"b\"\nc");
  ff_csv_writer_text (writer, "x;=1");
  ff_csv_writer_text (writer, " padded");
  ff_csv_writer_end_row (writer);
  ff_csv_writer_decimal (writer, decimal ("-1.5"));
  ff_csv_writer_decimal (writer, decimal ("inf"));
  ff_csv_writer_count (writer, 7);
  ff_csv_writer_end_row (writer);
  text = finish (writer);
  g_assert_cmpstr (text, ==,
                   ",R&D <b>Köln</b>,\"a, \"\"b\"\"\nc\",\"x;=1\",\" padded\"\r\n-1.5,inf,7\r\n");
}

static void
test_formulas_stay_text (void)
{
  static const char *const samples[][2] = {
    { "=1+1", "'=1+1" },   { "+49", "'+49" }, { "-5", "'-5" },
    { "@home", "'@home" }, { "'=1", "''=1" }, { "'s-Hertogenbosch", "'s-Hertogenbosch" },
    { "a=b", "a=b" },      { "'", "'" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      FfCsvWriter *writer = ff_csv_writer_new ();
      g_autofree char *text = NULL;

      ff_csv_writer_text (writer, samples[i][0]);
      text = finish (writer);
      g_assert_cmpstr (text, ==, samples[i][1]);
      g_assert_cmpstr (ff_csv_unguard (text), ==, samples[i][0]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/csv-writer/fields", test_fields);
  g_test_add_func ("/csv-writer/formulas-stay-text", test_formulas_stay_text);
  return g_test_run ();
}
