/* The base of the pages whose answer is the FfSummary of the chosen flow. */
#pragma once

#include "app/plan/ff-plan-page.h"
#include "solve/analysis/ff-summary.h"

#define FF_TYPE_SUMMARY_PAGE (ff_summary_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (FfSummaryPage, ff_summary_page, FF, SUMMARY_PAGE, FfPlanPage)

struct _FfSummaryPageClass
{
  FfPlanPageClass parent_class;
};

/* A plain label for a cell of a grid. @style is a style class, or NULL. */
GtkLabel *ff_summary_cell_new (const char *text, float xalign, const char *style);
