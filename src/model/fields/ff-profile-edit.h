/* Edits of a profile. Each returns a new one, in O(pieces). */
#pragma once

#include "model/ff-network.h"

/* The steps from first to last, both included. last is FF_NONE for ever. */
typedef struct
{
  guint first;
  guint last;
} FfStepRange;

#define FF_NO_STEPS ((FfStepRange){ FF_NONE, 0 })

/* An edit of one profile, to be repeated on others. */
typedef struct
{
  const FfProfile *before;
  const FfProfile *after;
  FfStepRange touched; /* steps that were set, even if to the value that they had */
} FfProfileEdit;

/* With the values of @edit at the steps that it touched or changed, and its own at the others. */
FfProfile *ff_profile_with_edit (const FfProfile *profile, const FfProfileEdit *edit);
/* With @value from step @first to step @last, both included. @last is FF_NONE for ever. */
FfProfile *ff_profile_with_range (const FfProfile *profile, guint first, guint last,
                                  FfDecimal value);
/* With @value from @step until the next change. */
FfProfile *ff_profile_with_change (const FfProfile *profile, guint step, FfDecimal value);
/* Removes a piece, and extends the one before it (or after it, for the first) over its steps. A
 * profile with only one piece is returned as it is. */
FfProfile *ff_profile_without_piece (const FfProfile *profile, guint index);
/* With a piece other than the first starting at @step instead. It replaces one that starts there.
 */
FfProfile *ff_profile_with_piece_moved (const FfProfile *profile, guint index, guint step);
/* The last step of a piece, or FF_NONE for the last piece. */
guint ff_profile_piece_end (const FfProfile *profile, guint index);
/* The steps from @step until the next change. */
FfStepRange ff_profile_stretch (const FfProfile *profile, guint step);
