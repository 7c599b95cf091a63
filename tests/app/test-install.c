/* What `meson install` puts in place is complete and valid, and runs from there. */
#include "config.h"

#include "app/program.h"
#include "app/storage/ff-examples.h"

#include <json-glib/json-glib.h>

static char *stage;

static char *
installed (const char *folder, const char *name)
{
  char *path = g_build_filename (stage, folder, name, NULL);

  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    g_error ("%s is not installed", path);
  return path;
}

static void
test_desktop_file (void)
{
  g_autofree char *path = installed (DATADIR, "applications/" FF_APP_ID ".desktop");
  g_autofree char *output =
      run_program ((const char *[]){ "desktop-file-validate", path, NULL }, NULL);

  g_assert_cmpstr (output, ==, "");
}

static void
test_metainfo (void)
{
  g_autofree char *path = installed (DATADIR, "metainfo/" FF_APP_ID ".metainfo.xml");
  g_autofree char *text = NULL;
  int status;
  g_autofree char *output =
      run_program ((const char *[]){ "appstreamcli", "validate", "--no-net", path, NULL }, &status);

  /* The project has no web site, and that is the one complaint allowed. */
  if (status != 0 &&
      (strstr (output, "url-homepage-missing") == NULL ||
       g_regex_match_simple ("^[EW]: (?!.*url-homepage-missing)", output, G_REGEX_MULTILINE, 0)))
    g_error ("%s", output);
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_nonnull (strstr (text, "<release version=\"" FF_VERSION "\""));
}

static void
test_mime_type (void)
{
  g_autofree char *folder = installed (DATADIR, "mime");
  g_autofree char *globs = NULL;

  g_free (run_program ((const char *[]){ "update-mime-database", folder, NULL }, NULL));
  g_autofree char *path = installed (DATADIR, "mime/globs2");
  g_assert_true (g_file_get_contents (path, &globs, NULL, NULL));
  g_assert_nonnull (strstr (globs, ":application/x-flowfront:*.flowfront\n"));
}

static void
test_schema (void)
{
  g_autofree char *folder = installed (DATADIR, "glib-2.0/schemas");

  g_free (installed (DATADIR, "glib-2.0/schemas/" FF_APP_ID ".gschema.xml"));
  g_free (run_program (
      (const char *[]){ "glib-compile-schemas", "--strict", "--dry-run", folder, NULL }, NULL));
}

static void
test_icons (void)
{
  static const struct
  {
    const char *name;
    int size;
  } icons[] = {
    { "icons/hicolor/scalable/apps/" FF_APP_ID ".svg", 128 },
    { "icons/hicolor/symbolic/apps/" FF_APP_ID "-symbolic.svg", 16 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (icons); i++)
    {
      g_autofree char *path = installed (DATADIR, icons[i].name);
      g_autofree char *png = harness_path ("icon.png");

      /* Whether GdkTexture reads SVG depends on how gdk-pixbuf was built. */
      g_free (run_program ((const char *[]){ "rsvg-convert", "--output", png, path, NULL }, NULL));
      g_autoptr (GdkTexture) picture = gdk_texture_new_from_filename (png, NULL);
      g_assert_nonnull (picture);
      g_assert_cmpint (gdk_texture_get_width (picture), ==, icons[i].size);
      g_assert_cmpint (gdk_texture_get_height (picture), ==, icons[i].size);
    }
}

static void
test_command_line (void)
{
  g_autofree char *program = installed (BINDIR, "flowfront-cli");
  g_auto (GStrv) examples = ff_examples_list ();

  g_free (installed (MANDIR, "man1/flowfront.1"));
  g_free (installed (MANDIR, "man1/flowfront-cli.1"));
  for (guint i = 0; examples[i] != NULL; i++)
    {
      g_autofree char *name = g_strconcat (examples[i], ".flowfront", NULL);
      g_autofree char *path = installed (DATADIR "/flowfront/examples", name);
      g_autofree char *output =
          run_program ((const char *[]){ program, "solve", path, "--json", NULL }, NULL);
      g_assert_nonnull (strstr (output, "\"optimal\""));
    }
}

static void
test_window (void)
{
  g_autofree char *path = installed (BINDIR, "flowfront");
  g_autoptr (GSubprocess) program =
      start_program ((const char *[]){ path, "--example", "paper", NULL });

  await_title ("^Parpalea");
  wait_until (action_has_state ("select-point", "0"));
  press_keys ("ctrl+q");
  await_exit (program, 0);
}

static void
test_flatpak_manifest (void)
{
  static const char *const allowed[] = { "--socket=wayland", "--socket=fallback-x11", "--share=ipc",
                                         "--device=dri", NULL };
  g_autoptr (JsonParser) parser = json_parser_new ();

  g_assert_true (
      json_parser_load_from_file (parser, SOURCE_DIR "/flatpak/" FF_APP_ID ".json", NULL));
  JsonObject *manifest = json_node_get_object (json_parser_get_root (parser));
  JsonArray *permissions = json_object_get_array_member (manifest, "finish-args");

  g_assert_cmpstr (json_object_get_string_member (manifest, "id"), ==, FF_APP_ID);
  g_free (installed (BINDIR, json_object_get_string_member (manifest, "command")));
  for (guint i = 0; i < json_array_get_length (permissions); i++)
    g_assert_true (g_strv_contains (allowed, json_array_get_string_element (permissions, i)));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  stage = harness_path ("stage");
  g_free (run_program ((const char *[]){ "meson", "install", "-C", BUILD_DIR, "--no-rebuild",
                                         "--destdir", stage, NULL },
                       NULL));
  g_test_add_func ("/install/desktop-file", test_desktop_file);
  g_test_add_func ("/install/metainfo", test_metainfo);
  g_test_add_func ("/install/mime-type", test_mime_type);
  g_test_add_func ("/install/schema", test_schema);
  g_test_add_func ("/install/icons", test_icons);
  g_test_add_func ("/install/command-line", test_command_line);
  g_test_add_func ("/install/window", test_window);
  g_test_add_func ("/install/flatpak-manifest", test_flatpak_manifest);
  return harness_run ();
}
