/* Holds the README, the manual and the manual page to what the program does.
 *
 * The code blocks of a page are taken in order, in one folder:
 * - "sh": each line that uses flowfront-cli or `./run cli` must succeed.
 * - "console": each line that starts with "$ " must print exactly the lines after it.
 * - any block whose language is followed by a name ("csv roads.csv") is saved under that name. */
#include "cli/cli-support.h"

static Run
run_line (const char *line)
{
  g_autoptr (GString) command = g_string_new (line);

  g_string_replace (command, "./run cli", "flowfront-cli", 0);
  return shell ("exec 2>&1; %s", command->str);
}

static void
run_script (const char *block)
{
  g_auto (GStrv) lines = g_strsplit (block, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    if (strstr (lines[i], "flowfront-cli ") != NULL || strstr (lines[i], "./run cli ") != NULL)
      {
        g_auto (Run) run = run_line (lines[i]);

        if (run.status != 0)
          g_test_fail_printf ("%s: %s", lines[i], run.out);
      }
}

static void
run_session (const char *block)
{
  g_auto (GStrv) exchanges = g_regex_split_simple ("^\\$ ", block, G_REGEX_MULTILINE, 0);

  for (guint i = 1; exchanges[i] != NULL; i++)
    {
      g_auto (GStrv) parts = g_strsplit (exchanges[i], "\n", 2);
      g_auto (Run) run = run_line (parts[0]);
      g_autoptr (GString) printed = g_string_new (run.out);

      g_string_replace (printed, "\r\n", "\n", 0);
      g_assert_cmpstr (printed->str, ==, parts[1]);
    }
}

/* Calls @visit for each match of @pattern in @text, and returns how many there were. */
static guint
for_each_match (const char *pattern, const char *text,
                void (*visit) (const GMatchInfo *, const char *), const char *data)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE | G_REGEX_DOTALL, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  guint count = 0;

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL), count++)
    visit (match, data);
  return count;
}

static void
run_block (const GMatchInfo *match, const char *unused)
{
  g_autofree char *language = g_match_info_fetch (match, 1);
  g_autofree char *name = g_match_info_fetch (match, 2);
  g_autofree char *body = g_match_info_fetch (match, 3);
  g_autoptr (GString) joined = g_string_new (body);

  g_string_replace (joined, "\\\n", "", 0);
  if (*name != '\0')
    g_free (scratch_file (name, body));
  else if (g_str_equal (language, "console"))
    run_session (joined->str);
  else if (g_str_equal (language, "sh") || *language == '\0')
    run_script (joined->str);
}

static void
test_page (gconstpointer path)
{
  g_autofree char *text = contents_of (path);

  for_each_match ("^```(\\w*) ?([^\\n]*)\\n(.*?)^```", text, run_block, NULL);
}

static void
assert_mentioned (const GMatchInfo *match, const char *page)
{
  g_autofree char *option = g_match_info_fetch (match, 0);
  g_autofree char *pattern = g_strconcat (option, "(?![\\w-])", NULL);

  if (!g_regex_match_simple (pattern, page, 0, 0))
    g_test_fail_printf ("%s is not documented", option);
}

static void
check_command (const GMatchInfo *match, const char *page)
{
  g_autofree char *command = g_match_info_fetch (match, 1);
  g_auto (Run) help = shell ("flowfront-cli %s --help", command);

  g_assert_cmpuint (for_each_match ("--[a-z][\\w-]*", help.out, assert_mentioned, page), >, 2);
}

static void
test_every_option_is_documented (gconstpointer reading)
{
  g_auto (Run) page = shell ("%s", (const char *) reading);
  g_auto (Run) help = shell ("flowfront-cli --help");

  g_assert_cmpuint (for_each_match ("^  (\\w+) ", help.out, check_command, page.out), >=, 4);
}

static void
test_schema (void)
{
#define VALIDATE "/usr/bin/python3 -m jsonschema docs/flowfront.schema.json -i "
  static const char *const faults[] = {
    "s/\"version\": 1/\"version\": 3/",
    "s/\"horizon\": 4/\"horizon\": 4.5/",
    "s/\"amount\": 3/\"amount\": 0/",
    "s/\"capacity\": 2/\"capacity\": -2/",
    "s/{\"0\": 2, \"1\"/{\"1\"/",
    "s/\"x\": 0, //",
    "s/\"amount\": 3/\"amount\": \"min\"/",
    "s/\"version\": 1/\"version\": 2/; s/\"capacity\": 2/\"minimum\": -2/",
    "s/\"version\": 1/\"version\": 2/; s/\"capacity\": 2/\"bends\": [1]/",
  };
  g_auto (Run) found = shell ("/usr/bin/python3 -c 'import jsonschema'");

  if (found.status != 0)
    {
      g_test_skip ("python3-jsonschema is not installed");
      return;
    }
  assert_prints (VALIDATE "tests/io/fixtures/every-member.flowfront $(printf -- '-i %s ' "
                          "tests/io/fixtures/{draft,unknown,display,old,version}* "
                          "tests/{cases,bounds}/*.json "
                          "data/examples/*.flowfront) 2>&1",
                 0, "");
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_auto (Run) run = shell ("sed '%s' " PAPER " >bad; " VALIDATE "bad", faults[i]);

      g_assert_cmpint (run.status, ==, 1);
    }
}

static void
add_pages (const char *folder)
{
  g_autoptr (GPtrArray) pages = project_files (folder, ".md");

  for (guint i = 0; i < pages->len; i++)
    {
      g_autofree char *text = contents_of (pages->pdata[i]);
      g_autofree char *name = g_path_get_basename (pages->pdata[i]);
      g_autofree char *test = g_strconcat ("/documents/commands/", name, NULL);

      if (g_regex_match_simple ("^(\\$ )?(flowfront-cli|\\./run cli) ", text, G_REGEX_MULTILINE, 0))
        g_test_add_data_func_full (test, g_strdup (pages->pdata[i]), test_page, g_free);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_pages (".");
  add_pages ("docs");
  g_test_add_data_func ("/documents/options/manual", "cat docs/*.md",
                        test_every_option_is_documented);
  g_test_add_data_func ("/documents/options/man-page",
                        "sed -E 's/\\\\(f.)?//g' data/man/flowfront-cli.1",
                        test_every_option_is_documented);
  g_test_add_func ("/documents/schema", test_schema);
  return g_test_run ();
}
