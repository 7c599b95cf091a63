/* Walking a text finds what was written, whether or not a container has an outline. */
#include "io/json/ff-json.h"

/* Appends a value, and lists the item count of each container in the order that they open. */
static void
append_random (GString *text, GArray *counts, GRand *rand, guint depth)
{
  static const char *const words[] = { "0", "-1e+5", "null", "\"]\"", "\"\\\"{\"", "\"\"" };
  const gboolean is_object = g_rand_boolean (rand);
  const guint count = (guint) g_rand_int_range (rand, 0, 4);

  if (depth > 0 && g_rand_int_range (rand, 0, 6) < (int) depth)
    {
      g_string_append (text, words[g_rand_int_range (rand, 0, G_N_ELEMENTS (words))]);
      return;
    }
  g_array_append_vals (counts, &count, 1);
  g_string_append_c (text, is_object ? '{' : '[');
  for (guint i = 0; i < count; i++)
    {
      g_string_append (text, i > 0 ? ", " : "");
      g_string_append (text, is_object ? "\"}\": " : "");
      append_random (text, counts, rand, depth + 1);
    }
  g_string_append_c (text, is_object ? '}' : ']');
}

static void
append_walked (GString *text, GArray *counts, FfJson value)
{
  const gboolean is_object = ff_json_type (value) == FF_JSON_OBJECT;
  const char *separator = "";
  guint count;

  if (!is_object && ff_json_type (value) != FF_JSON_ARRAY)
    {
      ff_json_append_value (text, value);
      return;
    }
  count = ff_json_count (value);
  g_array_append_val (counts, count);
  g_string_append_c (text, *value.start);
  for (FfJson key = { 0 }, item = { 0 }; ff_json_next (value, &key, &item); separator = ", ")
    {
      g_string_append (text, separator);
      if (is_object)
        {
          ff_json_append_value (text, key);
          g_string_append (text, ": ");
        }
      append_walked (text, counts, item);
    }
  g_string_append_c (text, value.end[-1]);
}

static void
test_walk (void)
{
  for (guint seed = 0; seed < 2000; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (GString) written = g_string_new (NULL);
      g_autoptr (GString) walked = g_string_new (NULL);
      g_autoptr (GArray) expected = g_array_new (FALSE, FALSE, sizeof (guint));
      g_autoptr (GArray) counts = g_array_new (FALSE, FALSE, sizeof (guint));
      g_autofree FfJsonOutline *outlines = NULL;
      FfJson root = { 0 };

      append_random (written, expected, rand, 0);
      outlines = ff_json_parse (written->str, written->len, &root, &(FfJsonTally){ 0 }, NULL, NULL);
      g_assert_nonnull (outlines);
      append_walked (walked, counts, root);
      g_assert_cmpstr (walked->str, ==, written->str);
      g_assert_cmpmem (counts->data, counts->len * sizeof (guint), expected->data,
                       expected->len * sizeof (guint));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/json/walk", test_walk);
  return g_test_run ();
}
