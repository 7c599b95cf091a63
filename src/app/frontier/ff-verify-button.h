/* Has the verifier prove the frontier, in the background. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_VERIFY_BUTTON (ff_verify_button_get_type ())
G_DECLARE_FINAL_TYPE (FfVerifyButton, ff_verify_button, FF, VERIFY_BUTTON, AdwBin)

/* Call once, after the template has built the widget. */
void ff_verify_button_attach (FfVerifyButton *self, FfWorkspace *workspace);
