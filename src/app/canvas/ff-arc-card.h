/* A card beside an arc's label, in which its values are typed. A value applies on Tab, on Enter or
 * when the focus leaves, as one undo step. A bad one stays, with its reason, until Esc. */
#pragma once

#include "app/canvas/ff-canvas.h"

#define FF_TYPE_ARC_CARD (ff_arc_card_get_type ())
G_DECLARE_FINAL_TYPE (FfArcCard, ff_arc_card, FF, ARC_CARD, GtkBox)

/* Adds a hidden card to @overlay, whose main child is @canvas. */
FfArcCard *ff_arc_card_attach (GtkOverlay *overlay, FfCanvas *canvas);
/* Offers the quantity that the canvas shows, or else all four, with the focus on @quantity. That
 * can be FF_NO_QUANTITY for the first. @typed, unless empty, replaces the text of the value. */
void ff_arc_card_open (FfArcCard *self, guint arc, FfQuantity quantity, const char *typed);
