/* One cost of the chosen flow, as a large rounded figure. A click copies the exact one. */
#pragma once

#include "app/state/ff-workspace.h"

#include <gtk/gtk.h>

#define FF_TYPE_COST_CARD (ff_cost_card_get_type ())
G_DECLARE_FINAL_TYPE (FfCostCard, ff_cost_card, FF, COST_CARD, GtkButton)

void ff_cost_card_attach (FfCostCard *self, FfWorkspace *workspace, guint criterion);
