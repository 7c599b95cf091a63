/* Profiles as people read and type them, and as spreadsheets copy them. A network's clock turns
 * steps into times; @network can be NULL for none. */
#pragma once

#include "model/fields/ff-time-text.h"

/* One value, without its unit. A transit time is in ff_transit_unit(). */
char *ff_value_format (FfDecimal value, FfQuantity quantity, const FfNetwork *network);
/* Reads that back. Blank text is what ff_value_of_blank() says. */
gboolean ff_value_parse_typed (FfQuantity quantity, const FfNetwork *network, const char *text,
                               FfDecimal *value, GError **error);
/* Blank means no bound: an unlimited capacity, or a minimum of 0. FALSE for other quantities. */
gboolean ff_value_of_blank (FfQuantity quantity, FfDecimal *value);

/* "2" for a constant, and otherwise "2 → 5 at step 3" or "9 → 14 at 10:12 → 3 at 10:30". */
char *ff_profile_format (const FfProfile *profile, FfQuantity quantity, const FfNetwork *network);
/* The same without the moments, and with only the first few values: "9→14→3". */
char *ff_profile_summarize (const FfProfile *profile, FfQuantity quantity,
                            const FfNetwork *network);
/* Reads entries parted by "→", "->" or ";". An entry is "value at moment", "step: value", or a
 * value for the step after the previous entry's, so "2; 2; 5" is "2 → 5 at step 2". */
FfProfile *ff_profile_parse_typed (FfQuantity quantity, const FfNetwork *network, const char *text,
                                   GError **error);

/* Two columns, step and value, parted by tabs; a constant is one cell. */
char *ff_profile_to_cells (const FfProfile *profile, FfQuantity quantity, const FfNetwork *network);
/* Reads cells parted by tabs and line ends. One row or column gives a value for each step; two
 * give steps and values. A heading is skipped. @text need not be valid UTF-8. */
FfProfile *ff_profile_from_cells (FfQuantity quantity, const FfNetwork *network, const char *text,
                                  GError **error);

/* Sorts @pieces (of FfPiece), and refuses a step given twice or a missing step 0. */
FfProfile *ff_profile_from_loose_pieces (GArray *pieces, GError **error);
