/* A slider for the moment that is shown. Its track is the chart of departures and arrivals. */
#pragma once

#include "app/state/ff-workspace.h"

#define FF_TYPE_TIME_SLIDER (ff_time_slider_get_type ())
G_DECLARE_FINAL_TYPE (FfTimeSlider, ff_time_slider, FF, TIME_SLIDER, GtkDrawingArea)

/* Call once, after the template has built the widget. */
void ff_time_slider_attach (FfTimeSlider *self, FfWorkspace *workspace);
