/* Profiles spelt as they are typed: "2", or "0: 2; 3: 5". */
#pragma once

#include "model/fields/ff-profile-text.h"

#define assert_profile(profile, expected)                                                          \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *spelt_ = spell_profile (profile);                                             \
    g_assert_cmpstr (spelt_, ==, expected);                                                        \
  }                                                                                                \
  G_STMT_END

/* The same for a new profile, which it releases. */
#define assert_new_profile(profile, expected)                                                      \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autoptr (FfProfile) made_ = (profile);                                                       \
    g_assert_nonnull (made_);                                                                      \
    assert_profile (made_, expected);                                                              \
  }                                                                                                \
  G_STMT_END

FfProfile *profile_of (const char *text);
/* With its steps as plain numbers. */
char *spell_profile (const FfProfile *profile);
