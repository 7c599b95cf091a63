/* Profiles as they are pasted and typed. What is accepted must be allowed, and must read back
 * from its own text; what is refused must say why. */
#include "fuzz/fuzz.h"
#include "model/fields/ff-profile-text.h"

static void
check (FfQuantity quantity, const FfNetwork *network, const FfProfile *profile, const GError *error)
{
  g_autofree char *typed = NULL;
  g_autofree char *cells = NULL;
  g_autoptr (FfProfile) retyped = NULL;
  g_autoptr (FfProfile) pasted = NULL;

  if (profile == NULL)
    {
      g_assert_true (error != NULL && g_utf8_validate (error->message, -1, NULL));
      return;
    }
  g_assert_no_error (error);
  typed = ff_profile_format (profile, quantity, network);
  retyped = ff_profile_parse_typed (quantity, network, typed, NULL);
  g_assert_true (retyped != NULL && ff_profile_equal (retyped, profile));
  cells = ff_profile_to_cells (profile, quantity, network);
  pasted = ff_profile_from_cells (quantity, network, cells, NULL);
  g_assert_true (pasted != NULL && ff_profile_equal (pasted, profile));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);

  network->clock = (FfClock){ TRUE, 7 * 3600, ff_decimal_make (75, 1), NULL };
  for (FfQuantity quantity = FF_QUANTITY_TRANSIT; quantity <= FF_QUANTITY_COST1; quantity++)
    {
      g_autoptr (GError) paste_error = NULL;
      g_autoptr (GError) typing_error = NULL;
      g_autoptr (FfProfile) pasted = ff_profile_from_cells (quantity, network, text, &paste_error);
      g_autoptr (FfProfile) typed = ff_profile_parse_typed (quantity, network, text, &typing_error);

      check (quantity, network, pasted, paste_error);
      check (quantity, network, typed, typing_error);
    }
  return 0;
}
