/* Each folder of the source includes only the layers below it. */
#include <glib.h>

#define SYSTEM "<[a-z]+\\.h>|<sys/.*|<glib/.*|\"config\\.h\""
#define MODEL SYSTEM "|\"model/.*"
#define SOLVE MODEL "|\"solve/.*|<gio/.*"
#define IO SOLVE "|\"io/.*"
#define RENDER SOLVE "|\"render/.*|<cairo.*|<pango/.*|<gdk-pixbuf/.*|<gif_lib\\.h>"
/* Their headers look like those of the C library. */
#define NOT_TOOLKIT "(?!<adwaita)"
#define NOT_GRAPHICS "(?!<adwaita|<cairo)"

/* Only the readers of other programs' files use these libraries. */
#define READERS_FOLDER "io/import/readers"
#define READERS_LIBRARIES "^<(json-glib/|archive)"

/* Anything from the layers below, but of src/app only these rooms. */
#define ROOMS(names) "(?!\"cli/|\"app/).*|\"app/(" names ")/.*"

typedef struct
{
  const char *path;    /* within src */
  const char *allowed; /* matches each header, with its quotes or brackets */
} Layer;

static const Layer layers[] = {
  { "model", NOT_GRAPHICS "(" MODEL ")" },
  { "solve", NOT_GRAPHICS "(" SOLVE ")" },
  /* The verifier sees a result as any caller does, and nothing of how it was found. */
  { "solve/verify", MODEL "|<gio/.*|\"solve/verify/.*|\"solve/ff-(flow|frontier|trace)\\.h\"" },
  { "solve/ff-flow.h", MODEL },
  { "solve/ff-trace.h", MODEL "|\"solve/ff-flow\\.h\"" },
  { "solve/ff-frontier.h", MODEL "|\"solve/ff-(flow|trace)\\.h\"" },
  { "io", NOT_GRAPHICS "(" IO ")" },
  { "render", NOT_TOOLKIT "(" RENDER ")" },
  /* Signals are a program's business, so the layers below do not get GLib's header for them. */
  { "cli", NOT_TOOLKIT "(" IO "|" RENDER "|\"cli/.*|<glib-unix\\.h>)" },
  { "app", "(?!\"cli/).*" },
  /* No feature includes another: only app/window puts them together. */
  { "app/common", ROOMS ("common") },
  { "app/state", ROOMS ("common|state") },
  { "app/storage", ROOMS ("common|state|storage") },
  { "app/start", ROOMS ("common|storage|start") },
  { "app/formula", ROOMS ("common|state|formula") },
  /* Its dialogs take formulas. */
  { "app/import", ROOMS ("common|state|formula|import") },
  { "app/canvas", ROOMS ("common|state|canvas") },
  { "app/editor", ROOMS ("common|state|editor") },
  { "app/export", ROOMS ("common|state|export") },
  { "app/flow", ROOMS ("common|state|flow") },
  { "app/frontier", ROOMS ("common|state|frontier") },
  { "app/plan", ROOMS ("common|state|plan") },
  { "app/window", ROOMS ("[a-z]+") },
};

/* These return the number of includes seen. */

static guint
check_file (const char *path, const GRegex *allowed)
{
  g_autoptr (GRegex) include =
      g_regex_new ("^\\s*#\\s*include\\s*(\\S+)", G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *text = NULL;
  guint count = 0;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  for (g_regex_match (include, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL), count++)
    {
      g_autofree char *header = g_match_info_fetch (match, 1);
      gboolean is_allowed = g_regex_match_simple (READERS_LIBRARIES, header, 0, 0)
                                ? g_strrstr (path, READERS_FOLDER) != NULL
                                : g_regex_match (allowed, header, 0, NULL);

      if (!is_allowed || g_strrstr (header, "..") != NULL)
        g_test_fail_printf ("%s must not include %s", path, header);
    }
  return count;
}

static guint
check_tree (const char *path, const GRegex *allowed)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  guint count = 0;

  if (g_str_has_suffix (path, ".c") || g_str_has_suffix (path, ".h"))
    return check_file (path, allowed);
  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      count += check_tree (child, allowed);
    }
  return count;
}

static void
test_layer (gconstpointer data)
{
  const Layer *layer = data;
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "src", layer->path, NULL);
  g_autofree char *pattern = g_strdup_printf ("^(%s)$", layer->allowed);
  g_autoptr (GRegex) allowed = g_regex_new (pattern, 0, 0, NULL);

  g_assert_cmpuint (check_tree (path, allowed), >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (layers); i++)
    {
      g_autofree char *name = g_strconcat ("/layers/", layers[i].path, NULL);

      g_test_add_data_func (name, &layers[i], test_layer);
    }
  return g_test_run ();
}
