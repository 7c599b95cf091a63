/* The page builder, and what a handout proves. */
#include "render-support.h"

#include "render/report/ff-handout.h"
#include "render/report/ff-page-table.h"
#include "render/report/ff-proof.h"
#include "solve/ff-solve.h"
#include "solve/verify/ff-verify.h"

#include <string.h>

static FfGalley *
new_galley (void)
{
  return ff_galley_new (ff_paper_text_area (FF_PAPER_A4).x, 10);
}

static void
add_filler (FfGalley *galley, double height)
{
  ff_block_add_rect (ff_galley_add_block (galley, 0), (FfRect){ 0, 0, 10, height },
                     ff_palette_get (FF_THEME_PRINT)->text);
}

static cairo_surface_t *
paint_page (FfPages *pages, guint index)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ff_pages_width (pages), (int) ff_pages_height (pages));
  cairo_t *cr = cairo_create (image);

  ff_pages_paint (pages, index, cr);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  return image;
}

static void
assert_within_margins (FfPages *pages)
{
  for (guint i = 0; i < ff_pages_count (pages); i++)
    {
      g_autoptr (cairo_surface_t) image = paint_page (pages, i);
      const FfRect ink = ink_of (image, 0);

      g_assert_cmpfloat (ink.x, >, 45);
      g_assert_cmpfloat (ink.y, >, 40);
      g_assert_cmpfloat (ink.x + ink.width, <, ff_pages_width (pages) - 45);
      g_assert_cmpfloat (ink.y + ink.height, <, ff_pages_height (pages) - 25);
    }
}

static gboolean
same_top (FfPages *pages, guint first, guint second, int height)
{
  g_autoptr (cairo_surface_t) a = paint_page (pages, first);
  g_autoptr (cairo_surface_t) b = paint_page (pages, second);

  return memcmp (cairo_image_surface_get_data (a), cairo_image_surface_get_data (b),
                 (gsize) height * cairo_image_surface_get_stride (a)) == 0;
}

static void
test_heading_stays_with_its_text (void)
{
  FfGalley *galley = new_galley ();
  g_autoptr (FfPages) pages = NULL;

  /* The second heading would fit on the first page, but what follows it would not. */
  ff_galley_add_text (galley, FF_TEXT_HEADING, "Heading");
  add_filler (galley, 600);
  ff_galley_add_text (galley, FF_TEXT_HEADING, "Heading");
  add_filler (galley, 600);
  pages = ff_pages_new (galley, FF_PAPER_A4, "Title");
  g_assert_cmpuint (ff_pages_count (pages), ==, 2);
  g_assert_true (same_top (pages, 0, 1, 780));
}

static void
test_long_table (void)
{
  FfGalley *galley = new_galley ();
  g_autoptr (FfPageTable) table = ff_page_table_new ();
  g_autofree char *long_word = g_strnfill (300, 'W');
  g_autoptr (FfPages) pages = NULL;

  for (guint row = 0; row < 80; row++)
    {
      g_autofree char *number = g_strdup_printf ("%u", row);

      ff_page_table_add_text (table, row == 5 ? long_word : AWKWARD_NAME);
      ff_page_table_add_number (table, number);
      ff_page_table_end_row (table, FALSE);
    }
  ff_galley_add_table (galley, table, NULL);
  pages = ff_pages_new (galley, FF_PAPER_A4, long_word);
  g_assert_cmpuint (ff_pages_count (pages), ==, 2);
  assert_within_margins (pages);
  /* The heading is repeated, and the row below it is another. */
  g_assert_true (same_top (pages, 0, 1, 61));
  g_assert_false (same_top (pages, 0, 1, 80));
}

static void
test_paper_of_locale (void)
{
  g_unsetenv ("LC_ALL");
  g_unsetenv ("LC_PAPER");
  g_setenv ("LANG", "C.UTF-8", TRUE);
  g_assert_cmpint (ff_paper_of_locale (), ==, FF_PAPER_A4);
  g_setenv ("LANG", "fr_CA.UTF-8", TRUE);
  g_assert_cmpint (ff_paper_of_locale (), ==, FF_PAPER_LETTER);
  g_setenv ("LC_PAPER", "de_DE", TRUE);
  g_assert_cmpint (ff_paper_of_locale (), ==, FF_PAPER_A4);
  g_setenv ("LC_ALL", "en_US", TRUE);
  g_assert_cmpint (ff_paper_of_locale (), ==, FF_PAPER_LETTER);
}

static gboolean
has_point (const GArray *picked, guint point)
{
  for (guint i = 0; i < picked->len; i++)
    if (g_array_index (picked, guint, i) == point)
      return TRUE;
  return FALSE;
}

static void
test_pick_points (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = make_large_frontier (network, 20);

  for (guint limit = 0; limit <= 21; limit++)
    for (guint point = 0; point < 19; point++)
      {
        g_autoptr (GArray) picked =
            ff_pick_points (frontier, ff_choice_mixture (point, (FfFraction){ 1, 2 }), limit);

        g_assert_cmpuint (picked->len, <=, MAX (limit, 4));
        g_assert_cmpuint (picked->len + 2, >=, MIN (limit, 20));
        g_assert_true (limit < 20 || picked->len == 20);
        g_assert_true (has_point (picked, 0) && has_point (picked, 19));
        g_assert_true (has_point (picked, point) && has_point (picked, point + 1));
      }
}

static void
test_proof_says_how_much (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);
  g_auto (FfProof) whole = { 0 };
  g_auto (FfProof) part = { 0 };

  g_assert_true (
      ff_prove (frontier, ff_choice_point (2), NULL, FF_PROOF_EFFORT, &whole, NULL, NULL));
  assert_contains (whole.brief, "Verified: 5 points are the whole frontier");
  g_assert_true (ff_prove (frontier, ff_choice_point (2), NULL, 1, &part, NULL, NULL));
  assert_contains (part.brief, "Verified in part: this plan, and 3 of the 5 points");
  assert_contains (part.detail, "It did not check the others");
}

static void
test_proof_rejects (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfNetwork) other = paper_network ();
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfDiagnosis) diagnosis = NULL;
  g_autoptr (GError) error = NULL;
  g_auto (FfProof) proof = { 0 };

  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 4 }),
                        FF_QUANTITY_MIN_TOTAL, decimal ("50"));
  ff_link_set_constant (ff_network_edit_link (other, (FfLinkRef){ FF_LINK_SINK, 4 }),
                        FF_QUANTITY_MIN_TOTAL, decimal ("40"));
  frontier = solve_or_fail (network);
  diagnosis = ff_diagnose (other, NULL, NULL);
  g_assert_false (
      ff_prove (frontier, ff_choice_point (0), diagnosis, FF_PROOF_EFFORT, &proof, NULL, &error));
  g_assert_true (error->domain == FF_VERIFY_ERROR);
}

static gpointer
make_handout (gpointer spec)
{
  g_autoptr (GError) error = NULL;
  FfPages *pages = ff_handout_new (spec, NULL, &error);

  g_assert_no_error (error);
  return pages;
}

/* Both kinds are made on a thread that has ended by the time that they are painted. */
static void
check_handouts (const FfNetwork *network, const FfFrontier *frontier, FfChoice choice)
{
  for (FfHandoutKind kind = FF_HANDOUT_REPORT; kind <= FF_HANDOUT_EXERCISE; kind++)
    {
      FfHandoutSpec spec = { .kind = kind,
                             .paper = FF_PAPER_LETTER,
                             .network = network,
                             .frontier = frontier,
                             .choice = choice };
      g_autoptr (FfPages) pages = g_thread_join (g_thread_new ("handout", make_handout, &spec));

      /* An exercise sheet cuts nothing, so it has no such limit. */
      if (kind == FF_HANDOUT_REPORT)
        g_assert_cmpuint (ff_pages_count (pages), <=, 5);
      assert_within_margins (pages);
    }
}

static void
test_random_networks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (15);
  guint n_solved = 0;
  guint n_infeasible = 0;

  for (guint round = 0; round < 24; round++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (FfFrontier) frontier = NULL;

      if (round % 2 == 0)
        add_random_minimums (network, rand);
      frontier = ff_solve (network, NULL, NULL, NULL);
      if (frontier == NULL)
        continue;

      const guint n_points = ff_frontier_n_points (frontier);

      n_solved += n_points > 0 ? 1 : 0;
      n_infeasible += n_points == 0 ? 1 : 0;
      check_handouts (
          network, frontier,
          ff_choice_mixture (0, (FfFraction){ n_points > 1 ? 1 : 0, n_points > 1 ? 3 : 1 }));
    }
  g_assert_cmpuint (n_solved, >, 3);
  g_assert_cmpuint (n_infeasible, >, 3);
}

static void
test_long_names (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autofree char *name = g_strnfill (20000, 'W');
  g_autoptr (FfFrontier) frontier = NULL;
  char **fields[] = { &network->title,
                      &network->note,
                      &network->unit,
                      &network->criteria[0].name,
                      &network->criteria[1].name,
                      &network->criteria[1].unit };

  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    ff_text_set (fields[i], name);
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    ff_text_set (&ff_network_edit_node (network, i)->label, name);
  ff_text_set (&ff_network_edit_arc (network, 0)->label, name);
  frontier = solve_or_fail (network);
  check_handouts (network, frontier, ff_choice_point (1));
}

static void
test_cancel (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  const FfHandoutSpec spec = { .network = network,
                               .frontier = frontier,
                               .choice = ff_choice_point (0) };
  g_autoptr (FfPages) pages = ff_handout_new (&spec, cancellable, NULL);
  g_autoptr (GError) first = NULL;
  g_autoptr (GError) second = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (ff_handout_new (&spec, cancellable, &first));
  g_assert_error (first, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_null (ff_pages_to_pdf (pages, cancellable, &second));
  g_assert_error (second, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  /* First, because it changes the environment, and Pango starts threads. */
  g_test_add_func ("/pages/paper-of-locale", test_paper_of_locale);
  g_test_add_func ("/pages/heading-stays-with-its-text", test_heading_stays_with_its_text);
  g_test_add_func ("/pages/long-table", test_long_table);
  g_test_add_func ("/proof/pick-points", test_pick_points);
  g_test_add_func ("/proof/says-how-much", test_proof_says_how_much);
  g_test_add_func ("/proof/rejects", test_proof_rejects);
  g_test_add_func ("/handout/random-networks", test_random_networks);
  g_test_add_func ("/handout/long-names", test_long_names);
  g_test_add_func ("/handout/cancel", test_cancel);
  return g_test_run ();
}
