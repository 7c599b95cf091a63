/* The arcs on which more capacity would help most. */
#pragma once

#include "app/plan/ff-plan-page.h"

#define FF_TYPE_WIDENING_PAGE (ff_widening_page_get_type ())
G_DECLARE_FINAL_TYPE (FfWideningPage, ff_widening_page, FF, WIDENING_PAGE, FfPlanPage)
