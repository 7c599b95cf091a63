/* The chosen flow as a table of origin by destination. */
#pragma once

#include "app/plan/ff-summary-page.h"

#define FF_TYPE_SHIPMENTS_PAGE (ff_shipments_page_get_type ())
G_DECLARE_FINAL_TYPE (FfShipmentsPage, ff_shipments_page, FF, SHIPMENTS_PAGE, FfSummaryPage)
