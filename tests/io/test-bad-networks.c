/* Files that must be refused, with their place and cause. */
#include "io/io-support.h"
#include "model/ff-error.h"

static const char good[] =
    "{\"format\": \"flowfront\", \"version\": 1, \"horizon\": 4, \"amount\": 3,\n"
    "\"nodes\": [{\"id\": \"a\", \"source\": true}, {\"id\": \"b\"}],\n"
    "\"arcs\": [{\"from\": \"a\", \"to\": \"b\", \"cost1\": 9}]}";

typedef struct
{
  const char *old;
  const char *with;
  const char *message;
} Fault;

#define COST "\"cost1\": 9"
#define SOURCE "\"source\": true"
#define AMOUNT "\"amount\": 3"

static const Fault syntax_faults[] = {
  { good, "", "f: the file is empty" },
  { good, " \r\n", "f: the file is empty" },
  { good, "from,to\n", "f: line 1, column 1: this is not a JSON file" },
  { "}]}", "}]}{}", "line 3, column 48: there is more text after the end" },
  { "}]}", "},]}", "line 3, column 46: JSON allows no comma after the last item" },
  { "9", "010", "line 3, column 45: a number cannot have a leading zero" },
  { "9", "9.", "a digit is missing" },
  { "9", "9e", "a digit is missing" },
  { "9", "-", "a digit is missing" },
  { "9", "1,5", "a number's decimal mark is a point" },
  { "9", "0x10", "a comma or } is expected" },
  { "9", "9 // dear", "JSON has no comments" },
  { "9",
    "\xC2\xA0"
    "9",
    "no-break space" },
  { "true", "True", "JSON spells these true, false and null" },
  { "\"b\"", "'b'", "line 2, column 47: text needs straight double quotes" },
  { "\"b\"", "“b”", "text needs straight double quotes" },
  { "\"b\"", "\"b", "a closing quote is missing" },
  { "\"b\"", "\"b\tc\"", "needs an escape" },
  { "\"b\"", "\"b\\u0000c\"", "text cannot contain \\u0000" },
  { "\"b\"", "\"\\ud83d\"", "half of a character" },
  { "\"b\"", "\"\\ude00\\ud83d\"", "half of a character" },
  { "\"b\"", "\"C:\\data\"", "write a backslash as" },
  { "\"b\"", "\"üü\xFF\"", "line 2: the text is not valid UTF-8" },
  { "\"id\":", "\"id\"", "a colon is expected" },
};

static const Fault value_faults[] = {
  { good, "[]", "f: this is not a Flowfront network" },
  { good, "7", "f: this is not a Flowfront network" },
  { "flowfront", "other", "f: this is not a Flowfront network" },
  { "\"version\": 1,", "", "f: “version” is missing" },
  { "\"version\": 1", "\"version\": 0", "f: line 1: version: must be 1" },
  { "\"version\": 1", "\"version\": \"1\"", "version: must be a number without quotes" },
  { "\"horizon\": 4,", "", "f: “horizon” is missing" },
  { "4", "2.9", "line 1: horizon: must be a whole number" },
  { "4", "\"7\"", "horizon: must be a number without quotes, not \"7\"" },
  { "4", "-1", "horizon: cannot be negative" },
  { "4", "4, \"horizon\": 5", "horizon: is given twice" },
  { AMOUNT, "\"amount\": 0", "amount: must be greater than 0" },
  { AMOUNT, "\"amount\": NaN", "amount: “NaN” is not a number" },
  { AMOUNT, AMOUNT ", \"title\": 5", "title: must be text" },
  { AMOUNT, AMOUNT ", \"criteria\": [{}]", "criteria: must be an array of two" },
  { AMOUNT, AMOUNT ", \"criteria\": [{}, 1]", "criteria[1]: must be an object" },
  { AMOUNT, AMOUNT ", \"clock\": {}", "clock: “step_seconds” is missing" },
  { AMOUNT, AMOUNT ", \"clock\": {\"step_seconds\": 0}", "clock.step_seconds: must be greater" },
  { AMOUNT, AMOUNT ", \"clock\": {\"step_seconds\": 1, \"start\": \"25:00\"}",
    "clock.start: must be a time of day" },
  { "\"nodes\": ", "\"nodes\": {}, \"old\": ", "line 2: nodes: must be an array" },
  { "{\"id\": \"b\"}", "{}", "line 2: nodes[1]: “id” is missing" },
  { "{\"id\": \"b\"}", "\"b\"", "nodes[1]: must be an object" },
  { "\"b\"", "\"a\"", "nodes[1].id: “a” is already the id of nodes[0]" },
  { "\"b\"", "1.5", "nodes[1].id: must be a node's id" },
  { "\"b\"", "\"\"", "nodes[1].id: must be a node's id" },
  { SOURCE, "\"source\": 1", "nodes[0].source: must be true, false or an object" },
  { SOURCE, "\"source\": {\"total\": -1}", "nodes[0].source.total: cannot be negative" },
  { SOURCE, "\"source\": {\"total\": [1]}", "nodes[0].source.total: must be a number" },
  { SOURCE, "\"through\": 0", "nodes[0].through: must be true or false" },
  { SOURCE, SOURCE ", \"sink\": true, \"through\": false", "cannot be both a source and a sink" },
  { SOURCE, "\"x\": 1", "nodes[0].x: a position needs both" },
  { SOURCE, "\"x\": 1, \"y\": NaN", "nodes[0].y: “NaN” is not a number" },
  { SOURCE, "\"x\": 1e999, \"y\": 1", "nodes[0].x: 1e999 is too large" },
  { "\"to\": \"b\"", "\"to\": \"c\"", "f: line 3: arcs[0].to: no node has the id “c”" },
  { "\"to\": \"b\",", "", "arcs[0]: “to” is missing" },
  { "9", "1e999", "arcs[0].cost1: is too large" },
  { "9", "Infinity", "arcs[0].cost1: Infinity: cannot be unlimited" },
  { "9", "-Infinity", "arcs[0].cost1: “-Infinity” is not a number" },
  { "9", "\"inf\"", "arcs[0].cost1: cannot be unlimited" },
  { "9", "null", "arcs[0].cost1: must be a number, not null" },
  { "9", "[]", "arcs[0].cost1: needs a value for step 0" },
  { "9", "[1, [2]]", "arcs[0].cost1[1]: must be a number" },
  { "9", "{\"1\": 2}", "arcs[0].cost1: needs a value for step 0" },
  { "9", "{\"0\": 2, \"00\": 3}", "arcs[0].cost1: step 0 is given twice" },
  { "9", "{\"0\": 2, \"-1\": 3}", "arcs[0].cost1[\"-1\"]: a step must be a whole number" },
  { "9", "{\"0\": 2, \"4294967297\": 3}", "a step must be a whole number" },
  { COST, "\"capacity\": {\"0\": 2, \"3\": -1}", "arcs[0].capacity[\"3\"]: cannot be negative" },
  { COST, "\"capacity\": NaN", "arcs[0].capacity: “NaN” is not a number" },
  { COST, "\"capacity\": \"max\"", "arcs[0].capacity: “max” is not a number" },
  { COST, "\"transit\": 0.5", "arcs[0].transit: must be a whole number" },
};

static const Fault limit_faults[] = {
  { "4", "100001", "horizon: must be at most 100000" },
  { "4", "9223372036854775808", "horizon: must be at most 100000" },
  { COST, "\"transit\": 4294967296", "arcs[0].transit: must be at most" },
};

static void
assert_refused (const char *text, FfError code, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_test_message ("%s", message);
  g_assert_null (read_text (text, NULL, &error));
  assert_contains (error->message, message);
  g_assert_error (error, FF_ERROR, (int) code);
}

static void
assert_all_refused (const Fault *faults, guint n_faults, FfError code)
{
  g_autoptr (FfNetwork) network = read_text (good, NULL, NULL);

  g_assert_nonnull (network);
  for (guint i = 0; i < n_faults; i++)
    {
      g_autofree char *text = replaced (good, faults[i].old, faults[i].with);

      assert_refused (text, code, faults[i].message);
    }
}

static void
test_syntax (void)
{
  assert_all_refused (syntax_faults, G_N_ELEMENTS (syntax_faults), FF_ERROR_INVALID);
}

static void
test_values (void)
{
  assert_all_refused (value_faults, G_N_ELEMENTS (value_faults), FF_ERROR_INVALID);
}

static void
test_limits (void)
{
  g_autofree char *longer = replaced (good, "4", "100000");
  g_autoptr (GString) arcs = g_string_new ("\"arcs\": [");
  g_autofree char *text = NULL;

  assert_all_refused (limit_faults, G_N_ELEMENTS (limit_faults), FF_ERROR_LIMIT);
  /* These are no arcs, but the size is refused before any is looked at. */
  for (guint i = 0; i < 497; i++)
    g_string_append (arcs, "0,");
  text = replaced (longer, "\"arcs\": [", arcs->str);
  assert_refused (text, FF_ERROR_LIMIT, "is 50000500, and the limit is 50 million");
}

static char *
nested (guint depth)
{
  g_autofree char *openers = g_strnfill (depth - 1, '[');
  g_autofree char *closers = g_strnfill (depth - 1, ']');
  g_autofree char *member = g_strconcat ("{\"deep\": ", openers, closers, ",", NULL);

  return replaced (good, "{", member);
}

static void
test_nesting (void)
{
  g_autofree char *deepest = nested (32);
  g_autofree char *deeper = nested (33);
  g_autofree char *abyss = nested (100000);
  g_autoptr (FfNetwork) network = read_text (deepest, NULL, NULL);

  g_assert_nonnull (network);
  assert_refused (deeper, FF_ERROR_LIMIT, "line 1, column 41: the nesting is deeper");
  assert_refused (abyss, FF_ERROR_LIMIT, "line 1, column 41: the nesting is deeper");
}

static void
test_newer_version (void)
{
  assert_refused ("{\"version\": 3, \"format\": \"flowfront\", \"horizon\": \"other\"}",
                  FF_ERROR_NEWER_VERSION, "made by a newer Flowfront");
}

static void
test_cut_short (void)
{
  for (gsize length = 1; length < strlen (good); length++)
    {
      g_autofree char *text = g_strndup (good, length);

      assert_refused (text, FF_ERROR_INVALID, "f: line ");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bad-networks/syntax", test_syntax);
  g_test_add_func ("/bad-networks/values", test_values);
  g_test_add_func ("/bad-networks/limits", test_limits);
  g_test_add_func ("/bad-networks/nesting", test_nesting);
  g_test_add_func ("/bad-networks/newer-version", test_newer_version);
  g_test_add_func ("/bad-networks/cut-short", test_cut_short);
  return g_test_run ();
}
