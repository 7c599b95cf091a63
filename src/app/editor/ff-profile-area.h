/* A profile as a step chart that the pointer and the arrow keys can change. */
#pragma once

#include "app/editor/ff-subject.h"
#include "render/profile/ff-profile-chart.h"

#define FF_TYPE_PROFILE_AREA (ff_profile_area_get_type ())
G_DECLARE_FINAL_TYPE (FfProfileArea, ff_profile_area, FF, PROFILE_AREA, GtkWidget)

/* Call once. */
void ff_profile_area_attach (FfProfileArea *self, FfSubject *subject, FfField field);
/* Where the plot is, and what its axes span. */
FfProfileChart ff_profile_area_get_chart (FfProfileArea *self);
