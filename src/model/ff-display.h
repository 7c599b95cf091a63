/* Figures, moments and durations as people read them in the window and in pictures. They are
 * rounded, so they never go into a file, a field, or the command line's JSON and CSV. */
#pragma once

#include "model/ff-network.h"

/* "14 880 €", "2.833" or "∞": four significant digits, but every whole digit, in groups of three.
 * @unit can be NULL. */
char *ff_display_number (FfDecimal value, const char *unit);
char *ff_display_double (double value, const char *unit);
/* The same with at most @places decimals, for figures that must be told from their neighbours. */
char *ff_display_places (FfDecimal value, guint places, const char *unit);
/* "(25, 29)", with a semicolon where the comma is the decimal mark. Takes both texts. */
char *ff_display_pair (char *first, char *second);
/* How many decimals ff_display_number() gives to a figure of this size. */
guint ff_display_places_for (double value);

/* "10:12", or "Day 2 06:00" where the horizon is a day long or more, or "Day 2" where steps are
 * whole days. Without a clock it is the step: "3" or "1.4". */
char *ff_display_moment (const FfNetwork *network, double step);
/* "4 min" or "1 h 30 min", and without a clock "2 steps". */
char *ff_display_duration (const FfNetwork *network, double steps);

/* The unit of a criterion's sum over a whole flow, or NULL. A criterion's own unit is that of one
 * unit of flow, so "€/t" becomes "€", and "min" becomes "vehicles·min" if vehicles flow. */
char *ff_display_total_unit (const FfNetwork *network, guint criterion);
