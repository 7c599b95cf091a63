/* Profiles as people type them, and as spreadsheets copy them. */
#pragma once

#include "model/ff-network.h"

/* "2" for a constant, and otherwise "0: 2; 3: 5", in the locale's way. */
char *ff_profile_format (const FfProfile *profile);
/* The first few values without their steps, such as "2→5→1", for where there is little room. */
char *ff_profile_summarize (const FfProfile *profile);
/* The least and the greatest value, such as "1–5", for where there is less still. */
char *ff_profile_format_range (const FfProfile *profile);
/* Reads entries parted by semicolons. An entry is "step: value", or a value for the step after
 * the previous entry's, so "2; 2; 5" is "0: 2; 2: 5". */
FfProfile *ff_profile_parse_typed (FfQuantity quantity, const char *text, GError **error);

/* Two columns, step and value, parted by tabs; a constant is one cell. */
char *ff_profile_to_cells (const FfProfile *profile);
/* Reads cells parted by tabs and line ends. One row or column gives a value for each step; two
 * give steps and values. A heading is skipped. @text need not be valid UTF-8. */
FfProfile *ff_profile_from_cells (FfQuantity quantity, const FfClock *clock, const char *text,
                                  GError **error);

/* Reads a typed number. Blank text means unlimited where that is the default, as for a
 * capacity. */
gboolean ff_value_parse_typed (FfQuantity quantity, const char *text, FfDecimal *value,
                               GError **error);
/* A typed step or, with a clock, a time of day at which a step starts. */
gboolean ff_step_parse_typed (const FfClock *clock, const char *text, guint *step, GError **error);
/* Sorts @pieces (of FfPiece), and refuses a step given twice or a missing step 0. */
FfProfile *ff_profile_from_loose_pieces (GArray *pieces, GError **error);
