/* When the last unit arrives, and a bar for what each sink gets. */
#pragma once

#include "app/plan/ff-summary-page.h"

#define FF_TYPE_ARRIVALS_PAGE (ff_arrivals_page_get_type ())
G_DECLARE_FINAL_TYPE (FfArrivalsPage, ff_arrivals_page, FF, ARRIVALS_PAGE, FfSummaryPage)
