#include "profiles.h"

#include <string.h>

FfProfile *
profile_of (const char *text)
{
  const FfQuantity quantity = strstr (text, "∞") != NULL ? FF_QUANTITY_CAPACITY : FF_QUANTITY_COST1;
  g_autoptr (GError) error = NULL;
  FfProfile *profile = ff_profile_parse_typed (quantity, text, &error);

  g_assert_no_error (error);
  return profile;
}
