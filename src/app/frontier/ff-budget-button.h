/* Chooses by a limit on one of the two costs. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_BUDGET_BUTTON (ff_budget_button_get_type ())
G_DECLARE_FINAL_TYPE (FfBudgetButton, ff_budget_button, FF, BUDGET_BUTTON, AdwBin)

/* Call once, after the template has built the widget. */
void ff_budget_button_attach (FfBudgetButton *self, FfWorkspace *workspace);
GtkPopover *ff_budget_button_get_popover (FfBudgetButton *self);
