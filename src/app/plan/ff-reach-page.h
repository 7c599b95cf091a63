/* A chart of how much can arrive by each horizon. */
#pragma once

#include "app/plan/ff-plan-page.h"

#define FF_TYPE_REACH_PAGE (ff_reach_page_get_type ())
G_DECLARE_FINAL_TYPE (FfReachPage, ff_reach_page, FF, REACH_PAGE, FfPlanPage)
