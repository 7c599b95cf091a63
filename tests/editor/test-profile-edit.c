#include "model/fields/ff-preset.h"
#include "model/fields/ff-profile-edit.h"
#include "profiles.h"
#include "render/profile/ff-profile-painter.h"
#include "support/support.h"

#define N_STEPS 12

static void
test_ranges (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autoptr (FfProfile) profile = profile_of ("0");
  int expected[N_STEPS + 1] = { 0 };

  for (guint round = 0; round < 500; round++)
    {
      g_autoptr (FfProfile) old = profile;
      const int first = g_rand_int_range (rand, 0, N_STEPS);
      const int last = g_rand_int_range (rand, first, N_STEPS + 1);
      const int value = g_rand_int_range (rand, 0, 3);

      profile = ff_profile_with_range (old, (guint) first, last == N_STEPS ? FF_NONE : (guint) last,
                                       ff_decimal_from_int (value));
      for (int step = first; step <= last; step++)
        expected[step] = value;
      for (guint step = 0; step < 2 * N_STEPS; step++)
        g_assert_cmpint ((int) ff_profile_at (profile, step).units, ==,
                         expected[MIN (step, N_STEPS)]);
    }
}

static FfProfile *
random_steps (GRand *rand)
{
  FfPiece pieces[N_STEPS];

  for (guint step = 0; step < N_STEPS; step++)
    pieces[step] = (FfPiece){ step, ff_decimal_from_int (g_rand_int_range (rand, 0, 2)) };
  return ff_profile_new (pieces, N_STEPS);
}

static void
test_edit_is_repeated (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (guint round = 0; round < 500; round++)
    {
      g_autoptr (FfProfile) before = random_steps (rand);
      g_autoptr (FfProfile) after = random_steps (rand);
      g_autoptr (FfProfile) other = random_steps (rand);
      const FfStepRange range = { g_rand_int_range (rand, 0, N_STEPS),
                                  round % 3 == 0 ? FF_NONE
                                                 : (guint) g_rand_int_range (rand, 0, N_STEPS) };
      g_autoptr (FfProfile) edited =
          ff_profile_with_edit (other, &(FfProfileEdit){ before, after, range });

      for (guint step = 0; step < 2 * N_STEPS; step++)
        {
          const gboolean is_set =
              (step >= range.first && step <= range.last) ||
              !ff_decimal_equal (ff_profile_at (before, step), ff_profile_at (after, step));

          g_assert_true (ff_decimal_equal (ff_profile_at (edited, step),
                                           ff_profile_at (is_set ? after : other, step)));
        }
    }
}

static void
test_pieces (void)
{
  g_autoptr (FfProfile) profile = profile_of ("0: 1; 3: 2; 6: 1");

  assert_new_profile (ff_profile_without_piece (profile, 0), "0: 2; 6: 1");
  assert_new_profile (ff_profile_without_piece (profile, 1), "1");
  assert_new_profile (ff_profile_with_piece_moved (profile, 1, 4), "0: 1; 4: 2; 6: 1");
  assert_new_profile (ff_profile_with_piece_moved (profile, 1, 9), "0: 1; 9: 2");
  assert_new_profile (ff_profile_with_change (profile, 4, decimal ("7")), "0: 1; 3: 2; 4: 7; 6: 1");
}

static FfProfile *
shape (FfPresetKind kind, FfQuantity quantity, guint first, guint last, const char *base,
       const char *peak)
{
  const FfPreset preset = { kind, quantity, first, last, decimal (base), decimal (peak) };
  g_autoptr (FfProfile) current = profile_of ("0: 4; 3: 6");

  return ff_preset_apply (&preset, current, NULL);
}

static void
test_presets (void)
{
  g_autoptr (FfProfile) longest =
      shape (FF_PRESET_RAMP, FF_QUANTITY_COST1, 0, FF_MAX_STEP, "0", "1000");

  assert_new_profile (shape (FF_PRESET_RAMP, FF_QUANTITY_COST1, 1, 4, "1", "0"),
                      "0: 1; 2: 0.67; 3: 0.33; 4: 0");
  assert_new_profile (shape (FF_PRESET_RAMP, FF_QUANTITY_TRANSIT, 0, 3, "1", "2"), "0: 1; 2: 2");
  assert_new_profile (shape (FF_PRESET_RUSH_HOUR, FF_QUANTITY_COST1, 2, 7, "1", "4"),
                      "0: 1; 2: 2; 3: 3; 4: 4; 6: 3; 7: 2; 8: 1");
  assert_new_profile (shape (FF_PRESET_RUSH_HOUR, FF_QUANTITY_COST1, 0, 0, "1", "4"), "0: 4; 1: 1");
  assert_new_profile (shape (FF_PRESET_RUSH_HOUR, FF_QUANTITY_CAPACITY, 2, 7, "inf", "4"),
                      "0: ∞; 2: 4; 8: ∞");
  assert_new_profile (shape (FF_PRESET_CLOSED, FF_QUANTITY_CAPACITY, 2, 4, "1", "1"),
                      "0: 4; 2: 0; 5: 6");
  assert_new_profile (shape (FF_PRESET_CLOSED, FF_QUANTITY_CAPACITY, 2, FF_NONE, "1", "1"),
                      "0: 4; 2: 0");
  assert_new_profile (shape (FF_PRESET_CONSTANT, FF_QUANTITY_COST1, 1, 1, "9", "1"),
                      "0: 4; 1: 9; 2: 4; 3: 6");
  assert_new_profile (shape (FF_PRESET_SCALE, FF_QUANTITY_COST1, 2, 4, "0.7", "1"),
                      "0: 4; 2: 2.8; 3: 4.2; 5: 6");
  assert_new_profile (shape (FF_PRESET_SCALE, FF_QUANTITY_TRANSIT, 0, FF_NONE, "0.7", "1"),
                      "0: 3; 3: 4");
  assert_new_profile (shape (FF_PRESET_ADD, FF_QUANTITY_CAPACITY, 3, FF_NONE, "-5", "1"),
                      "0: 4; 3: 1");
  g_assert_null (shape (FF_PRESET_ADD, FF_QUANTITY_CAPACITY, 2, FF_NONE, "-5", "1"));
  g_assert_null (shape (FF_PRESET_RAMP, FF_QUANTITY_CAPACITY, 0, 4, "inf", "1"));
  g_assert_null (shape (FF_PRESET_RAMP, FF_QUANTITY_CAPACITY, 4, 4, "2", "1"));
  assert_decimal (ff_profile_at (longest, FF_MAX_STEP / 4), "250");
}

static void
assert_allowed (FfQuantity quantity, const FfProfile *profile)
{
  for (guint i = 0; i < ff_profile_n_pieces (profile); i++)
    {
      FfDecimal value = ff_profile_piece (profile, i).value;

      g_assert_true (ff_quantity_check (quantity, &value, NULL));
    }
}

static void
try_every_gesture (cairo_t *cr, FfQuantity quantity, const FfProfile *profile, guint horizon)
{
  const FfPaintContext context = ff_paint_context (FF_THEME_LIGHT);
  g_autoptr (FfNetwork) network = ff_network_new ();
  FfProfileChart chart = ff_profile_chart_fit (profile, quantity, horizon);

  ff_profile_chart_place (&chart, &context, 300, 200);
  ff_profile_chart_paint (cr, &context, &chart, profile, network, horizon);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  for (int x = -50; x < 400; x += 37)
    for (int y = -50; y < 300; y += 11)
      {
        const FfGrip grip = ff_profile_chart_grip (&chart, profile, x, y);
        g_autoptr (FfProfile) dragged =
            ff_profile_chart_drag (&chart, grip, profile, profile, x, 300 - x, 200 - y);

        assert_allowed (quantity, dragged);
      }
  for (FfPresetKind kind = 0; kind < FF_N_PRESETS; kind++)
    {
      const FfPreset preset = ff_preset_suggest (kind, quantity, profile, horizon);
      g_autoptr (FfProfile) shaped = ff_preset_apply (&preset, profile, NULL);

      g_assert_nonnull (shaped);
      assert_allowed (quantity, shaped);
    }
}

/* No drag or suggestion may give a value that a file could not hold. */
static void
test_extremes (void)
{
  static const char *const texts[] = { "0",
                                       "inf",
                                       "0; 1e-9",
                                       "1; 1000000000",
                                       "999999999999999; inf; 0",
                                       "-9e27; 9e27",
                                       "-1e-9",
                                       "0: 1; 1000000000: 2" };
  static const guint horizons[] = { 0, 3, FF_MAX_HORIZON };
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 300, 200);
  cairo_t *cr = cairo_create (surface);

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
      {
        g_autoptr (FfProfile) profile = ff_profile_parse_typed (quantity, NULL, texts[i], NULL);

        for (guint h = 0; profile != NULL && h < G_N_ELEMENTS (horizons); h++)
          try_every_gesture (cr, quantity, profile, horizons[h]);
      }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
test_drawing_keeps_later_steps (void)
{
  g_autoptr (FfProfile) profile = profile_of ("0: 1; 9: 2");
  const FfProfileChart chart = ff_profile_chart_fit (profile, FF_QUANTITY_COST1, 4);

  assert_new_profile (ff_profile_chart_draw (&chart, profile, 3, 4, decimal ("5")),
                      "0: 1; 3: 5; 9: 2");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/profile-edit/ranges", test_ranges);
  g_test_add_func ("/profile-edit/edit-is-repeated", test_edit_is_repeated);
  g_test_add_func ("/profile-edit/pieces", test_pieces);
  g_test_add_func ("/profile-edit/presets", test_presets);
  g_test_add_func ("/profile-edit/extremes", test_extremes);
  g_test_add_func ("/profile-edit/drawing-keeps-later-steps", test_drawing_keeps_later_steps);
  return g_test_run ();
}
