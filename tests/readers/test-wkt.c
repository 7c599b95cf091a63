#include "io/import/readers/ff-wkt.h"

#include <string.h>

static void
test_shapes (void)
{
  static const char *const cases[][2] = {
    { "LINESTRING (1 2, 3.5 -4e2)", "(1 2, 3.5 -400)" },
    { " linestring(1 2,3 4) ", "(1 2, 3 4)" },
    { "SRID=4326;LINESTRING Z (1 2 9, 3 4 9)", "(1 2, 3 4)" },
    { "LINESTRING ZM (1 2 9 nan, 3 4 9 8)", "(1 2, 3 4)" },
    { "POINT (13.4050001 0.30000000000000004)", "(13.4050001 0.30000000000000004)" },
    { "MULTILINESTRING ((0 0, 1 1), (2 2, 1 1), EMPTY, (2 2, 3 3))", "(0 0, 1 1, 2 2, 3 3)" },
    { "MULTILINESTRING ((0 0, 1 1), (5 5, 6 6))", "(0 0, 1 1)(5 5, 6 6)" },
    { "LINESTRING EMPTY", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) pieces = ff_wkt_read (cases[i][0], NULL);
      g_autoptr (GString) text = g_string_new (NULL);

      g_assert_true (ff_wkt_recognises (cases[i][0]));
      for (guint n = 0; n < pieces->len; n++)
        {
          const GArray *piece = g_ptr_array_index (pieces, n);
          g_autofree char *line = ff_wkt_write_line ((FfVector *) piece->data, piece->len);

          g_string_append (text, strchr (line, '('));
        }
      g_assert_cmpstr (text->str, ==, cases[i][1]);
    }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "POLYGON ((0 0, 1 1, 0 1, 0 0))", "is not a point or a line" },
    { "Point Reyes", "is not a point or a line" },
    { "LINESTRING (1 2, 3 4", "cut short" },
    { "LINESTRING (1 2, x 4)", "x 4)” on" },
    { "LINESTRING (1 2, 1e999 4)", "1e999" },
    { "LINESTRING (1-2, 3 4)", "1-2" },
    { "POINT (1 2) and more", "and more" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (ff_wkt_read (cases[i][0], &error));
      g_assert_nonnull (strstr (error->message, cases[i][1]));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/wkt/shapes", test_shapes);
  g_test_add_func ("/wkt/errors", test_errors);
  return g_test_run ();
}
