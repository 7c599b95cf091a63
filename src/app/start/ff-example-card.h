/* A button that shows an example's drawing and title, and opens it. */
#pragma once

#include <adwaita.h>

#define FF_TYPE_EXAMPLE_CARD (ff_example_card_get_type ())
G_DECLARE_FINAL_TYPE (FfExampleCard, ff_example_card, FF, EXAMPLE_CARD, GtkButton)

GtkWidget *ff_example_card_new (const char *name);
