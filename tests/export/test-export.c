/* The export dialog. */
#include "app/export/ff-export-dialog.h"
#include "app/export/ff-export-form.h"
#include "app/export/ff-export-job.h"
#include "app/harness.h"
#include "render/render-support.h"

#include <sys/resource.h>

typedef struct
{
  FfWorkspace *workspace;
  GtkWindow *parent;
  FfExportDialog *dialog; /* NULL once it has closed */
  FfExportForm *form;
} Fixture;

static gboolean
is_busy (const Fixture *fixture)
{
  return gtk_spinner_get_spinning (GTK_SPINNER (find_by_id (fixture->dialog, "spinner")));
}

static const char *
text_of (const Fixture *fixture, const char *id)
{
  wait_until (!is_busy (fixture));
  return gtk_label_get_text (GTK_LABEL (find_by_id (fixture->dialog, id)));
}

static void
open_dialog (Fixture *fixture)
{
  ff_export_dialog_present (fixture->parent, fixture->workspace, "paper.json");
  g_set_weak_pointer (&fixture->dialog, FF_EXPORT_DIALOG (find_window (FF_TYPE_EXPORT_DIALOG)));
  fixture->form = FF_EXPORT_FORM (find_by_type (fixture->dialog, FF_TYPE_EXPORT_FORM));
  focus_window (GTK_WINDOW (fixture->dialog));
  wait_until (!is_busy (fixture));
}

static void
start_with (Fixture *fixture, const FfNetwork *network, gboolean live)
{
  FfResults *results;

  *fixture = (Fixture){ ff_workspace_new (), show_widget (gtk_label_new (""), 1024, 640) };
  results = ff_workspace_get_results (fixture->workspace);
  g_object_set (results, "live", live, NULL);
  ff_document_replace (ff_workspace_get_document (fixture->workspace), network);
  if (live)
    {
      wait_until (ff_live_solver_is_finished (ff_results_get_solver (results)));
      ff_results_select_point (results, 1);
    }
  open_dialog (fixture);
}

static void
start (Fixture *fixture, gboolean live)
{
  g_autoptr (FfNetwork) network = paper_network ();

  ff_text_set (&ff_network_edit_node (network, 4)->id, AWKWARD_NAME);
  start_with (fixture, network, live);
}

static void
finish (Fixture *fixture)
{
  gtk_window_destroy (fixture->parent);
  wait_until (fixture->dialog == NULL);
  g_object_unref (fixture->workspace);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Fixture, finish)

static void
choose_kind (const Fixture *fixture, FfExportKind kind)
{
  const char *const buttons[FF_N_KINDS] = { "figure_kind",   "animation_kind", "report_kind",
                                            "exercise_kind", "table_kind",     "data_kind" };

  click_widget (find_by_id (fixture->dialog, buttons[kind]));
  wait_until (!is_busy (fixture));
  g_assert_cmpint (ff_export_form_get_options (fixture->form).kind, ==, kind);
}

/* In the present kind if that offers it, and otherwise in the first that does. */
static void
choose (const Fixture *fixture, FfExportContent content)
{
  FfExportKind kind = ff_export_form_get_options (fixture->form).kind;
  guint position = 0;

  for (FfExportKind other = 0; !ff_export_kind_offers (kind, content); other++)
    kind = other;
  choose_kind (fixture, kind);
  for (FfExportContent before = 0; before < content; before++)
    position += ff_export_kind_offers (kind, before) ? 1 : 0;
  adw_combo_row_set_selected (ADW_COMBO_ROW (find_by_id (fixture->form, "content_row")), position);
  wait_until (!is_busy (fixture));
  settle ();
  g_assert_cmpint (ff_export_form_get_options (fixture->form).content, ==, content);
}

/* Exports, which closes the dialog, and returns what was written. */
static char *
export_as (Fixture *fixture, const char *name)
{
  g_autofree char *path = harness_path (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  char *contents;

  ff_export_dialog_save (fixture->dialog, file);
  wait_until (fixture->dialog == NULL);
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  return contents;
}

static void
test_previews_every_content (void)
{
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  for (FfExportContent content = 0; content <= FF_EXPORT_ROUTE_TABLE; content++)
    {
      g_autofree char *name = g_strdup_printf ("export-%u", content);
      const gboolean table = ff_export_kind_offers (FF_KIND_TABLE, content);
      const gboolean figure = ff_export_kind_offers (FF_KIND_FIGURE, content);

      choose (&fixture, content);
      screenshot (fixture.dialog, name);
      g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (fixture.dialog)), <=, 1024);
      g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (fixture.dialog)), <=, 640);
      g_assert_true (
          gtk_widget_get_mapped (find_by_id (fixture.dialog, table ? "table" : "picture")));
      assert_contains (text_of (&fixture, "summary"), table ? "CSV" : figure ? "pixels" : " pages");
      if (content == FF_EXPORT_FRONTIER_TABLE)
        g_assert_cmpstr (text_of (&fixture, "summary"), ==, "CSV, 5 rows");
    }
  assert_contains (text_of (&fixture, "table"), AWKWARD_NAME);
}

static void
test_mouse_and_keyboard (void)
{
  g_autofree char *path = harness_path ("typed.svg");
  g_autofree char *svg = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  click_widget (find_by_id (fixture.form, "svg"));
  assert_contains (text_of (&fixture, "summary"), "sharp at any size");
  click_widget (find_by_id (fixture.dialog, "save_button"));
  choose_file (path);
  wait_until (fixture.dialog == NULL);

  g_assert_true (g_file_get_contents (path, &svg, NULL, NULL));
  assert_contains (
      svg, "font-weight=\"bold\" fill=\"#000000\" xml:space=\"preserve\">Y1 (25, 29)</text>");

  open_dialog (&fixture);
  g_assert_cmpint (ff_export_form_get_options (fixture.form).output.format, ==, FF_FORMAT_SVG);
  g_assert_true (gtk_widget_is_focus (find_by_id (fixture.dialog, "save_button")));
  press_keys ("Escape");
  wait_until (fixture.dialog == NULL);
}

static void
test_figure_is_light_in_the_dark (void)
{
  g_autofree char *path = harness_path ("dark.png");
  g_autoptr (cairo_surface_t) image = NULL;
  g_auto (Fixture) fixture = { 0 };

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      ADW_COLOR_SCHEME_FORCE_DARK);
  start (&fixture, TRUE);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (fixture.form, "sizing")), 1);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (find_by_id (fixture.form, "width_field")), 640);
  g_free (export_as (&fixture, "dark.png"));
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), ADW_COLOR_SCHEME_DEFAULT);

  image = cairo_image_surface_create_from_png (path);
  g_assert_cmpint (cairo_image_surface_get_width (image), ==, 640);
  g_assert_cmphex (pixel_at (image, 0, 0), ==, 0xffffffff);
}

static void
test_extension_chooses_the_format (void)
{
  g_autofree char *pdf = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  pdf = export_as (&fixture, "figure.PDF");
  g_assert_true (g_str_has_prefix (pdf, "%PDF-"));
}

static void
test_missing_extension_is_added (void)
{
  g_autofree char *typed = harness_path ("step 1.5");
  g_autofree char *path = harness_path ("step 1.5.png");
  g_autoptr (GFile) file = g_file_new_for_path (typed);
  g_autofree char *kept = NULL;
  g_autofree char *png = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  ff_export_dialog_save_as_typed (fixture.dialog, file);
  wait_until (fixture.dialog == NULL);
  g_assert_false (g_file_test (typed, G_FILE_TEST_EXISTS));
  g_assert_true (g_file_test (path, G_FILE_TEST_EXISTS));

  /* The file chooser has not asked about the completed name. */
  g_assert_true (g_file_set_contents (path, "old", -1, NULL));
  open_dialog (&fixture);
  ff_export_dialog_save_as_typed (fixture.dialog, file);
  settle ();
  g_assert_true (g_file_get_contents (path, &kept, NULL, NULL));
  g_assert_cmpstr (kept, ==, "old");
  adw_message_dialog_response (ADW_MESSAGE_DIALOG (find_window (ADW_TYPE_MESSAGE_DIALOG)),
                               "replace");
  wait_until (fixture.dialog == NULL);
  g_assert_true (g_file_get_contents (path, &png, NULL, NULL));
  g_assert_true (g_str_has_prefix (png, "\x89PNG"));
}

static void
test_long_extension_is_kept (void)
{
  g_autofree char *path = harness_path ("flows.geojson");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  choose (&fixture, FF_EXPORT_GEOJSON);
  ff_export_dialog_save_as_typed (fixture.dialog, file);
  wait_until (fixture.dialog == NULL);
  g_assert_true (g_file_test (path, G_FILE_TEST_EXISTS));
}

static void
test_figure_is_what_the_window_shows (void)
{
  const FfViewport left_part = { { 90, 120 }, 1.5, 400, 500 };
  g_autofree char *svg = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  gtk_window_destroy (GTK_WINDOW (fixture.dialog));
  wait_until (fixture.dialog == NULL);
  ff_workspace_set_show (fixture.workspace, FF_SHOW_COST2);
  ff_workspace_set_viewport (fixture.workspace, &left_part);
  open_dialog (&fixture);
  choose (&fixture, FF_EXPORT_NETWORK);
  gtk_switch_set_active (GTK_SWITCH (find_by_id (fixture.form, "part_in_view")), TRUE);
  wait_until (!is_busy (&fixture));
  screenshot (fixture.dialog, "export-part");
  svg = export_as (&fixture, "part.svg");
  assert_contains (svg, ">Cost 2 over time<");
  assert_contains (svg, ">source<");
  g_assert_null (strstr (svg, ">sink<"));
}

static void
test_figure_starts_at_a_chosen_moment_only (void)
{
  static const struct
  {
    double time;
    gboolean playing;
    gboolean totals;
  } cases[] = { { 0, FALSE, TRUE }, { 2, FALSE, FALSE }, { 1, TRUE, TRUE }, { 4, FALSE, TRUE } };
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      gtk_window_destroy (GTK_WINDOW (fixture.dialog));
      wait_until (fixture.dialog == NULL);
      g_object_set (ff_workspace_get_playback (fixture.workspace), "time", cases[i].time, "playing",
                    cases[i].playing, NULL);
      open_dialog (&fixture);
      g_assert_cmpint (ff_export_form_get_options (fixture.form).totals, ==, cases[i].totals);
    }
}

static void
test_frontier_has_the_line_of_lambda (void)
{
  g_autofree char *svg = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  choose (&fixture, FF_EXPORT_FRONTIER);
  svg = export_as (&fixture, "line.svg");
  assert_contains (svg, ">equal weighted cost<");
}

static void
test_main_routes (void)
{
  for (guint whole = 0; whole < 2; whole++)
    {
      g_autoptr (FfNetwork) city = grid_network (3, 10, 60, 300);
      g_autofree char *svg = NULL;
      g_auto (Fixture) fixture = { 0 };

      start_with (&fixture, city, TRUE);
      choose (&fixture, FF_EXPORT_TIME_SPACE);
      gtk_switch_set_active (GTK_SWITCH (find_by_id (fixture.form, "whole_flow")), whole == 1);
      wait_until (!is_busy (&fixture));
      screenshot (fixture.dialog, whole == 1 ? "export-all-routes" : "export-main-routes");
      svg = export_as (&fixture, "routes.svg");
      g_assert_cmpint (strstr (svg, ">The largest ") == NULL, ==, whole == 1);
    }
}

static void
test_jpeg_behind_the_network (void)
{
  g_autoptr (GdkPixbuf) red = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 201, 99);
  g_autoptr (FfNetwork) network = paper_network ();
  g_autofree char *jpeg = harness_path ("plan.jpg");
  g_autofree char *folder = g_path_get_dirname (jpeg);
  g_autofree char *png = harness_path ("on-plan.png");
  g_autoptr (cairo_surface_t) image = NULL;
  g_auto (Fixture) fixture = { 0 };
  guint32 pixel;

  gdk_pixbuf_fill (red, 0xff0000ff);
  g_assert_true (gdk_pixbuf_save (red, jpeg, "jpeg", NULL, NULL));
  network->map.picture = (FfMapPicture){ g_strdup ("plan.jpg"), { -200, -200 }, { 1200, 900 }, 1 };
  start_with (&fixture, network, TRUE);
  ff_document_set_folder (ff_workspace_get_document (fixture.workspace), folder);
  choose (&fixture, FF_EXPORT_NETWORK);
  screenshot (fixture.dialog, "export-picture");
  g_free (export_as (&fixture, "on-plan.png"));

  image = cairo_image_surface_create_from_png (png);
  pixel = pixel_at (image, 0.1 * cairo_image_surface_get_width (image),
                    0.1 * cairo_image_surface_get_height (image));
  /* JPEG keeps a colour only nearly. */
  g_assert_cmphex (pixel & 0xf0f0f0, ==, 0xf00000);
}

static void
test_tables (void)
{
  const char *const rows[] = { "\n1,25,29,", ",3,4,", AWKWARD_NAME };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autofree char *csv = NULL;
      g_auto (Fixture) fixture = { 0 };

      start (&fixture, TRUE);
      choose (&fixture, FF_EXPORT_FRONTIER_TABLE + i);
      csv = export_as (&fixture, "table.csv");
      assert_contains (csv, rows[i]);
    }
}

static void
test_latex_tables (void)
{
  const char *const parts[] = {
    "  3 & 4 & 0–1 & 2 & 2 & 4 & 6 \\\\\n   &  & 2–4 & 1 & 2 & 5 & 1 \\\\\n",
    "  1 & 25 & 29 & 1/6 ",
    "(1,1), (3,2), (4,3), (3,1), (R\\&D ",
  };
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      choose (&fixture, FF_EXPORT_NETWORK_LATEX + i);
      assert_contains (text_of (&fixture, "summary"), "LaTeX");
      assert_contains (text_of (&fixture, "table"), "\\begin{");
      assert_contains (text_of (&fixture, "table"), parts[i]);
    }
}

static void
test_files_for_other_programs (void)
{
  /* The chosen point is best from λ = 1/6 to 1/3. */
  const char *const parts[][2] = { { "GeoJSON in the coordinates of the drawing",
                                     "\"LineString\"" },
                                   { "DIMACS for λ = 2/9", "\np min " },
                                   { "LP for λ = 2/9", "\nSubject To\n" } };

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      g_autofree char *text = NULL;
      g_auto (Fixture) fixture = { 0 };

      start (&fixture, TRUE);
      choose (&fixture, FF_EXPORT_GEOJSON + i);
      assert_contains (text_of (&fixture, "summary"), parts[i][0]);
      text = export_as (&fixture, "out.txt");
      assert_contains (text, parts[i][1]);
    }
}

static void
test_tables_and_animations_ignore_the_trace (void)
{
  const FfFlowEntry entry = { { FF_LINK_SOURCE, 0 }, 0, decimal ("1") };
  g_autoptr (FfFlow) stage = ff_flow_new (&entry, 1);
  g_autoptr (FfExportJob) job = NULL;
  FfExportOptions options;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  ff_results_show_stage (ff_workspace_get_results (fixture.workspace), stage);
  ff_results_highlight (ff_workspace_get_results (fixture.workspace), FF_MARKS_PATH, stage);
  choose (&fixture, FF_EXPORT_FLOW_TABLE);
  /* Y1 has two routes: two departures, five arcs and two arrivals. */
  g_assert_cmpstr (text_of (&fixture, "summary"), ==, "CSV, 9 rows");

  choose_kind (&fixture, FF_KIND_ANIMATION);
  options = ff_export_form_get_options (fixture.form);
  job = ff_export_job_new (fixture.workspace, NULL, &options);
  g_assert_true (job->flow ==
                 ff_results_get_chosen_flow (ff_workspace_get_results (fixture.workspace)));
  g_assert_null (job->marks);
}

static void
test_tikz_and_tables_have_their_own_names (void)
{
  const char *const names[] = { "arcs.tex", "points.tex", "trace.tex" };
  FfExportOptions options = ff_export_options_default (FF_KIND_TABLE);
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (FfExportJob) job = NULL;
      g_autofree char *name = NULL;

      options.content = FF_EXPORT_NETWORK_LATEX + i;
      job = ff_export_job_new (fixture.workspace, NULL, &options);
      name = ff_export_job_suggest_name (job);
      g_assert_cmpstr (name, ==, names[i]);
    }
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer slot)
{
  *(GAsyncResult **) slot = g_object_ref (result);
}

static GdkClipboard *
copy (const Fixture *fixture)
{
  wait_until (!is_busy (fixture));
  click_widget (find_by_id (fixture->dialog, "copy_button"));
  wait_until (!is_busy (fixture));
  return gtk_widget_get_clipboard (GTK_WIDGET (fixture->dialog));
}

static void
test_clipboard (void)
{
  g_autoptr (GAsyncResult) image = NULL;
  g_autoptr (GAsyncResult) table = NULL;
  g_autoptr (GAsyncResult) decoded = NULL;
  g_autoptr (GInputStream) stream = NULL;
  g_autoptr (GdkPixbuf) pixbuf = NULL;
  g_autofree char *text = NULL;
  GdkClipboard *clipboard;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  click_widget (find_by_id (fixture.form, "svg"));
  clipboard = copy (&fixture);
  g_assert_true (gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard),
                                                        "image/svg+xml"));
  gdk_clipboard_read_async (clipboard, (const char *[]){ "image/png", NULL }, G_PRIORITY_DEFAULT,
                            NULL, keep_result, &image);
  wait_until (image != NULL);
  stream = gdk_clipboard_read_finish (clipboard, image, NULL, NULL);
  gdk_pixbuf_new_from_stream_async (stream, NULL, keep_result, &decoded);
  wait_until (decoded != NULL);
  pixbuf = gdk_pixbuf_new_from_stream_finish (decoded, NULL);
  g_assert_cmpint (gdk_pixbuf_get_width (pixbuf), ==, 2400);

  choose (&fixture, FF_EXPORT_FRONTIER_TABLE);
  gdk_clipboard_read_text_async (copy (&fixture), NULL, keep_result, &table);
  wait_until (table != NULL);
  text = gdk_clipboard_read_text_finish (clipboard, table, NULL);
  g_assert_true (g_str_has_prefix (text, "point,cost1,cost2,"));
}

static void
test_failure_leaves_the_old_file (void)
{
  g_autofree char *path = harness_path ("old.png");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *contents = NULL;
  struct rlimit usual;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  g_assert_true (g_file_set_contents (path, "the old figure", -1, NULL));

  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &usual));
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 8192, usual.rlim_max }));
  ff_export_dialog_save (fixture.dialog, file);
  wait_until (find_window (ADW_TYPE_MESSAGE_DIALOG) != NULL);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &usual));

  assert_contains (
      adw_message_dialog_get_body (ADW_MESSAGE_DIALOG (find_window (ADW_TYPE_MESSAGE_DIALOG))),
      "old.png");
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, "the old figure");
  g_assert_nonnull (fixture.dialog);
}

static void
test_too_large (void)
{
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (find_by_id (fixture.form, "dpi_field")),
                             FF_FIGURE_MAX_DPI);
  wait_until (find_by_text (fixture.dialog, "past the limit") != NULL);
  g_assert_false (gtk_widget_is_sensitive (find_by_id (fixture.dialog, "save_button")));
}

static void
test_unsolved (void)
{
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, FALSE);
  g_assert_cmpint (ff_export_form_get_options (fixture.form).content, ==, FF_EXPORT_NETWORK);
  g_assert_true (gtk_widget_is_sensitive (find_by_id (fixture.dialog, "save_button")));
  choose (&fixture, FF_EXPORT_FRONTIER);
  screenshot (fixture.dialog, "export-unsolved");
  g_assert_false (gtk_widget_is_sensitive (find_by_id (fixture.dialog, "save_button")));
  click_widget (find_by_id (fixture.dialog, "solve_button"));
  wait_until (gtk_widget_is_sensitive (find_by_id (fixture.dialog, "save_button")));
}

static GdkPaintable *
picture_of (const Fixture *fixture)
{
  return gtk_picture_get_paintable (GTK_PICTURE (find_by_id (fixture->dialog, "picture")));
}

static gboolean
shows (const Fixture *fixture, const char *id)
{
  settle ();
  return gtk_widget_get_mapped (find_by_id (fixture->dialog, id));
}

static void
test_animated_slide (void)
{
  g_autofree char *path = harness_path ("slide.gif");
  g_autoptr (GdkPaintable) earlier = NULL;
  g_auto (Fixture) fixture = { 0 };
  int width;
  int height;

  start (&fixture, TRUE);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  choose_kind (&fixture, FF_KIND_ANIMATION);
  g_assert_cmpstr (text_of (&fixture, "summary"), ==,
                   "A loop of 8 s · 1280 × 720 pixels, 339 × 191 mm");
  g_assert_false (shows (&fixture, "transparent") || shows (&fixture, "totals") ||
                  shows (&fixture, "tex"));

  /* Where motion is reduced, the preview waits to be played. */
  g_assert_nonnull (find_by_text (fixture.dialog, "Play"));
  earlier = g_object_ref (picture_of (&fixture));
  click_widget (find_by_id (fixture.dialog, "play_button"));
  wait_until (picture_of (&fixture) != earlier);
  screenshot (fixture.dialog, "export-animation");

  click_widget (find_by_id (fixture.dialog, "save_button"));
  choose_file (path);
  wait_until (fixture.dialog == NULL);
  g_assert_nonnull (gdk_pixbuf_get_file_info (path, &width, &height));
  g_assert_cmpint (width, ==, 1280);
  g_assert_cmpint (height, ==, 720);

  /* Each kind keeps its own options. */
  open_dialog (&fixture);
  g_assert_cmpint (ff_export_form_get_options (fixture.form).output.format, ==, FF_FORMAT_GIF);
  choose_kind (&fixture, FF_KIND_FIGURE);
  g_assert_cmpint (ff_export_form_get_options (fixture.form).content, ==, FF_EXPORT_FRONTIER);
  g_assert_cmpint (ff_export_form_get_options (fixture.form).output.format, ==, FF_FORMAT_PNG);
  g_assert_cmpfloat (ff_export_form_get_options (fixture.form).size.width, ==, 0);
}

static void
test_one_format_at_a_time (void)
{
  const FfFigureFormat clicks[] = { FF_FORMAT_PDF, FF_FORMAT_GIF, FF_FORMAT_SVG, FF_FORMAT_PNG,
                                    FF_FORMAT_PDF, FF_FORMAT_SVG, FF_FORMAT_GIF, FF_FORMAT_PNG };
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  choose_kind (&fixture, FF_KIND_ANIMATION);
  for (guint i = 0; i < G_N_ELEMENTS (clicks); i++)
    {
      settle ();
      click_widget (find_by_id (fixture.form, ff_figure_extensions[clicks[i]]));
      g_assert_cmpint (ff_export_form_get_options (fixture.form).output.format, ==, clicks[i]);
      for (FfFigureFormat format = 0; format < FF_N_FORMATS; format++)
        {
          GtkWidget *button = find_by_id (fixture.form, ff_figure_extensions[format]);

          g_assert_cmpint (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button)), ==,
                           format == clicks[i]);
        }
    }
}

static void
test_numbered_files_ask_before_replacing (void)
{
  g_autofree char *typed = harness_path ("step");
  g_autofree char *third = harness_path ("step-3.svg");
  g_autoptr (GFile) file = g_file_new_for_path (typed);
  g_autofree char *svg = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  choose_kind (&fixture, FF_KIND_ANIMATION);
  click_widget (find_by_id (fixture.form, "svg"));
  assert_contains (text_of (&fixture, "summary"), "5 numbered files");
  g_assert_true (g_file_set_contents (third, "old", -1, NULL));
  ff_export_dialog_save_as_typed (fixture.dialog, file);
  wait_until (find_window (ADW_TYPE_MESSAGE_DIALOG) != NULL);
  adw_message_dialog_response (ADW_MESSAGE_DIALOG (find_window (ADW_TYPE_MESSAGE_DIALOG)),
                               "replace");
  wait_until (fixture.dialog == NULL);
  g_assert_true (g_file_get_contents (third, &svg, NULL, NULL));
  assert_contains (svg, ">Step 3<");
}

static void
test_stopping_leaves_the_old_file (void)
{
  g_autofree char *path = harness_path ("long.gif");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *contents = NULL;
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  choose_kind (&fixture, FF_KIND_ANIMATION);
  adw_combo_row_set_selected (ADW_COMBO_ROW (find_by_id (fixture.form, "pace_row")), FF_PACE_SLOW);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (find_by_id (fixture.form, "width_field")), 6000);
  g_assert_true (g_file_set_contents (path, "old", -1, NULL));
  ff_export_dialog_save (fixture.dialog, file);
  wait_until (gtk_progress_bar_get_fraction (
                  GTK_PROGRESS_BAR (find_by_id (fixture.dialog, "progress"))) > 0);
  settle ();
  screenshot (fixture.dialog, "export-progress");
  click_widget (find_by_id (fixture.dialog, "stop_button"));
  wait_until (!is_busy (&fixture));
  g_assert_false (shows (&fixture, "progress"));
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, "old");
}

static void
test_size_on_paper (void)
{
  g_autofree char *tikz = NULL;
  g_auto (Fixture) fixture = { 0 };
  AdwComboRow *page;

  start (&fixture, TRUE);
  page = ADW_COMBO_ROW (find_by_id (fixture.form, "page_row"));
  click_widget (find_by_id (fixture.form, "tex"));
  adw_combo_row_set_selected (page, 1 + FF_PRESET_COLUMN);
  g_assert_true (g_str_has_prefix (text_of (&fixture, "summary"), "85 × "));
  g_assert_cmpfloat (ff_export_form_get_options (fixture.form).size.text_points, ==, 8);
  adw_combo_row_set_selected (page, 2 + FF_N_PRESETS);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (find_by_id (fixture.form, "page_height")), 60);
  g_assert_true (g_str_has_prefix (text_of (&fixture, "summary"), "85 × 60 mm"));
  screenshot (fixture.dialog, "export-size");
  tikz = export_as (&fixture, "column.tex");
  assert_contains (tikz, "\\begin{tikzpicture}");

  /* The time-space view has no TikZ form. */
  open_dialog (&fixture);
  choose (&fixture, FF_EXPORT_TIME_SPACE);
  g_assert_false (shows (&fixture, "tex"));
  assert_contains (text_of (&fixture, "summary"), "pixels, 85 × 60 mm");
}

static void
test_handouts (void)
{
  for (FfExportKind kind = FF_KIND_REPORT; kind <= FF_KIND_EXERCISE; kind++)
    {
      g_autoptr (GdkPaintable) first_page = NULL;
      g_autofree char *pdf = NULL;
      g_auto (Fixture) fixture = { 0 };

      start (&fixture, TRUE);
      choose_kind (&fixture, kind);
      settle ();
      first_page = g_object_ref (picture_of (&fixture));
      click_widget (find_by_id (fixture.dialog, "next_button"));
      wait_until (picture_of (&fixture) != first_page);
      pdf = export_as (&fixture, "handout.pdf");
      g_assert_true (g_str_has_prefix (pdf, "%PDF-"));
    }
}

static void
test_exercise_without_its_solution (void)
{
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  choose_kind (&fixture, FF_KIND_REPORT);
  g_assert_false (shows (&fixture, "with_solution"));
  choose_kind (&fixture, FF_KIND_EXERCISE);
  g_assert_cmpstr (text_of (&fixture, "summary"), ==, "2 pages");
  gtk_switch_set_active (GTK_SWITCH (find_by_id (fixture.form, "with_solution")), FALSE);
  g_assert_cmpstr (text_of (&fixture, "summary"), ==, "1 page");
}

/* The fixture ends while the preview's thread still works. */
static void
test_closes_while_working (void)
{
  g_auto (Fixture) fixture = { 0 };

  start (&fixture, TRUE);
  gtk_switch_set_active (GTK_SWITCH (find_by_id (fixture.form, "transparent")), TRUE);
  g_assert_true (is_busy (&fixture));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/export/previews-every-content", test_previews_every_content);
  g_test_add_func ("/export/mouse-and-keyboard", test_mouse_and_keyboard);
  g_test_add_func ("/export/figure-is-light-in-the-dark", test_figure_is_light_in_the_dark);
  g_test_add_func ("/export/extension-chooses-the-format", test_extension_chooses_the_format);
  g_test_add_func ("/export/long-extension-is-kept", test_long_extension_is_kept);
  g_test_add_func ("/export/missing-extension-is-added", test_missing_extension_is_added);
  g_test_add_func ("/export/figure-is-what-the-window-shows", test_figure_is_what_the_window_shows);
  g_test_add_func ("/export/figure-starts-at-a-chosen-moment-only",
                   test_figure_starts_at_a_chosen_moment_only);
  g_test_add_func ("/export/frontier-has-the-line-of-lambda", test_frontier_has_the_line_of_lambda);
  g_test_add_func ("/export/main-routes", test_main_routes);
  g_test_add_func ("/export/jpeg-behind-the-network", test_jpeg_behind_the_network);
  g_test_add_func ("/export/tables", test_tables);
  g_test_add_func ("/export/latex-tables", test_latex_tables);
  g_test_add_func ("/export/other-programs", test_files_for_other_programs);
  g_test_add_func ("/export/tables-and-animations-ignore-the-trace",
                   test_tables_and_animations_ignore_the_trace);
  g_test_add_func ("/export/tikz-and-tables-have-their-own-names",
                   test_tikz_and_tables_have_their_own_names);
  g_test_add_func ("/export/clipboard", test_clipboard);
  g_test_add_func ("/export/failure-leaves-the-old-file", test_failure_leaves_the_old_file);
  g_test_add_func ("/export/too-large", test_too_large);
  g_test_add_func ("/export/unsolved", test_unsolved);
  g_test_add_func ("/export/animated-slide", test_animated_slide);
  g_test_add_func ("/export/one-format-at-a-time", test_one_format_at_a_time);
  g_test_add_func ("/export/numbered-files-ask-before-replacing",
                   test_numbered_files_ask_before_replacing);
  g_test_add_func ("/export/stopping-leaves-the-old-file", test_stopping_leaves_the_old_file);
  g_test_add_func ("/export/size-on-paper", test_size_on_paper);
  g_test_add_func ("/export/handouts", test_handouts);
  g_test_add_func ("/export/exercise-without-its-solution", test_exercise_without_its_solution);
  g_test_add_func ("/export/closes-while-working", test_closes_while_working);
  return harness_run ();
}
