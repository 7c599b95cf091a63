/* Chooses by λ, on a track that shows the interval of each point. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_LAMBDA_SLIDER (ff_lambda_slider_get_type ())
G_DECLARE_FINAL_TYPE (FfLambdaSlider, ff_lambda_slider, FF, LAMBDA_SLIDER, AdwBin)

/* Call once, after the template has built the widget. */
void ff_lambda_slider_attach (FfLambdaSlider *self, FfWorkspace *workspace);
