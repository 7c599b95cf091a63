/* Large input under a cap on memory. */
#include "cli/cli-support.h"
#include "io/ff-network-file.h"

#define HEAD(horizon)                                                                              \
  "{\"format\":\"flowfront\",\"version\":1,\"horizon\":" horizon ",\"amount\":1,"                  \
  "\"nodes\":[{\"id\":1,\"source\":true},{\"id\":2,\"sink\":true}],\"arcs\":["
#define ARC "{\"from\":1,\"to\":2}"
#ifndef __has_feature
#define __has_feature(name) 0
#endif
#define MEGABYTE ((gsize) 1000000)

/* The sanitizers reserve more address space than any cap allows. */
static gboolean
skip_under_sanitizer (void)
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) ||                               \
    __has_feature(address_sanitizer)
  g_test_skip ("A sanitizer cannot run under a cap on memory");
  return TRUE;
#else
  return FALSE;
#endif
}

static void
assert_refused (guint megabytes, const char *arguments, const char *cause)
{
  g_autofree char *command =
      g_strdup_printf ("ulimit -v %u; flowfront-cli %s", 1000 * megabytes, arguments);

  if (!skip_under_sanitizer ())
    assert_complains (command, 2, cause);
}

/* The least cap, in steps of 10 MB, under which the program and its libraries can start at all. */
static guint
least_cap (void)
{
  for (guint megabytes = 60; megabytes <= 300; megabytes += 10)
    {
      g_auto (Run) run = shell ("ulimit -v %u; flowfront-cli --version", 1000 * megabytes);

      if (run.status == 0)
        return megabytes;
    }
  g_assert_not_reached ();
}

/* Raises the cap until the command no longer lacks memory. It must then say @outcome, and must
 * never crash on the way. */
static void
assert_survives_every_cap (const char *arguments, const char *outcome)
{
  if (skip_under_sanitizer ())
    return;
  for (guint megabytes = least_cap (); megabytes <= 500; megabytes += 10)
    {
      g_auto (Run) run = shell ("ulimit -v %u; flowfront-cli %s", 1000 * megabytes, arguments);

      g_assert_cmpint (run.status, <=, 2);
      if (strstr (run.err, "not enough memory") == NULL)
        {
          assert_contains (run.err, outcome);
          return;
        }
    }
  g_assert_not_reached ();
}

static void
write_large (const char *head, const char *repeated, gsize size, const char *tail)
{
  g_autoptr (GString) text = g_string_new (head);

  while (text->len < size)
    g_string_append (text, repeated);
  g_string_append (text, tail);
  g_free (scratch_file ("large", text->str));
}

static void
test_past_the_limits (void)
{
  g_auto (Run) made = shell ("truncate -s 8G sparse");

  g_assert_cmpint (made.status, ==, 0);
  assert_refused (1000, "solve sparse", "sparse: the file is larger than the limit of 64 MiB");
  assert_refused (1000, "solve - < <(yes)",
                  "standard input: the file is larger than the limit of 64 MiB");
  write_large (HEAD ("100000"), ARC ",", MEGABYTE, ARC "]}");
  assert_refused (1000, "solve large", "the limit is 50 million");
  write_large (HEAD ("1"), ARC ",", MEGABYTE, ARC "]}");
  assert_refused (1000, "solve large --horizon 100000", "the limit is 50 million");
  /* The refusal is quick only if it takes little more memory than the file. */
  write_large (HEAD ("9"), "{},", 30 * MEGABYTE, "{}]}");
  assert_refused (100, "solve large", "the limit is 50 million");
}

static void
test_out_of_memory (void)
{
  write_large (HEAD ("0"), ARC ",", 20 * MEGABYTE, ARC "]}");
  assert_refused (150, "solve large", "large: there is not enough memory");
  write_large (HEAD ("1") "{\"from\":1,\"to\":2,\"cost1\":[", "1,2,", 10 * MEGABYTE, "1]}]}");
  assert_refused (150, "solve large", "large: there is not enough memory");
  write_large (HEAD ("1") ARC "],\"other\":[", "1,1,1,1,", 30 * MEGABYTE, "1]}");
  assert_refused (150, "solve large", "large: there is not enough memory");
  write_large (HEAD ("100000"), ARC ",", 8000, ARC "]}");
  assert_refused (300, "solve large", "memory");
}

static void
test_output_larger_than_memory (void)
{
  /* The flow waits for 2,000 steps, and each of them repeats the long id. */
  write_large ("{\"format\":\"flowfront\",\"version\":1,\"horizon\":2000,\"amount\":1,\"arcs\":[],"
               "\"nodes\":[{\"source\":{\"capacity\":[1,0]},\"wait\":true,"
               "\"sink\":{\"capacity\":{\"0\":0,\"2000\":1}},\"id\":\"",
               "x", MEGABYTE / 9, "\"}]}");
  if (skip_under_sanitizer ())
    return;

  g_auto (Run) run =
      shell ("ulimit -v 150000; flowfront-cli solve large --json --flows --threads 1 "
             "-o out && test $(wc -c <out) -gt 200000000 && tail -c 2 out");

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (run.out, ==, "}\n");
}

static void
test_every_cap (void)
{
  write_large (HEAD ("0"), "{\"from\":1,\"to\":2,\"cost1\":2,\"cost2\":3},", 8 * MEGABYTE,
               ARC "]}");
  assert_survives_every_cap ("solve large --arc 9999999", "there is no arc");
  write_large (HEAD ("0"), "{\"from\":1,\"to\":2,\"data\":{\"1\":1},\"bends\":[[1,2]]},",
               8 * MEGABYTE, ARC "]}");
  assert_survives_every_cap ("solve large --arc 9999999", "there is no arc");
  write_large (HEAD ("0") "{\"from\":1,\"to\":2,\"data\":{", "\"1\":1,", 6 * MEGABYTE,
               "\"1\":1}}]}");
  assert_survives_every_cap ("solve large --arc 9999999", "there is no arc");
  write_large (HEAD ("0") "{\"from\":1,\"to\":2,\"bends\":[", "[1,2],", 6 * MEGABYTE, "[1,2]]}]}");
  assert_survives_every_cap ("solve large --arc 9999999", "there is no arc");
  write_large (HEAD ("1") "{\"from\":1,\"to\":2,\"cost1\":[", "1,2,", 2 * MEGABYTE, "1]}]}");
  assert_survives_every_cap ("solve large --arc 9999999", "there is no arc");
  write_large ("from,to,time,cost\n", "a,b,2,3\n", MEGABYTE, "a,b,2,wrong\n");
  assert_survives_every_cap ("import large -o out", "wrong");
  write_large ("{\"status\":\"optimal\",\"amount\":1,\"points\":[{\"cost1\":0,\"cost2\":0,"
               "\"lambda\":[0,\"",
               "1", 30 * MEGABYTE, "\"]}]}");
  assert_survives_every_cap ("verify " PAPER " large", "must be a fraction");
}

static void
test_drawing_under_every_cap (void)
{
  const char *const options[] = { "--view network --point 3 -o out.png",
                                  "--view time-space --route 1 -o out.svg",
                                  "--view both --width 5000 -o out.png",
                                  "--view cumulative --every-step -o out.pdf",
                                  "--view both --seconds 1 --width 1600 -o out.gif" };
  g_autoptr (FfNetwork) city = grid_network (3, 10, 60, 300);
  g_autoptr (GBytes) file = ff_network_to_bytes (city);
  g_autofree char *text = g_strndup (g_bytes_get_data (file, NULL), g_bytes_get_size (file));

  g_free (scratch_file ("city", text));
  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    {
      g_autofree char *arguments = g_strdup_printf ("draw city %s && echo drawn >&2", options[i]);

      assert_survives_every_cap (arguments, "drawn");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/limits/past-the-limits", test_past_the_limits);
  g_test_add_func ("/limits/out-of-memory", test_out_of_memory);
  g_test_add_func ("/limits/output-larger-than-memory", test_output_larger_than_memory);
  g_test_add_func ("/limits/every-cap", test_every_cap);
  g_test_add_func ("/limits/drawing-under-every-cap", test_drawing_under_every_cap);
  return g_test_run ();
}
