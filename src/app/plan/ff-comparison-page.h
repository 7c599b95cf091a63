/* The base and its scenarios in a table, at the chosen λ or budget. A click on a row opens it. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_COMPARISON_PAGE (ff_comparison_page_get_type ())
G_DECLARE_FINAL_TYPE (FfComparisonPage, ff_comparison_page, FF, COMPARISON_PAGE, GtkBox)

/* Call once, before the page is shown. */
void ff_comparison_page_attach (FfComparisonPage *self, FfWorkspace *workspace);
