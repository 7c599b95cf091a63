/* Tells when two cells name the same node, though programs spell its id differently. */
#pragma once

#include "io/import/ff-sheet.h"

/* Whether both ends of every arc are whole numbers, in any spelling. */
gboolean ff_ids_are_numbers (const FfSheet *arcs);
/* The one spelling of @id, or NULL if it has that already. Accents are composed, since macOS writes
 * "ü" as two characters. Among @numbers, pandas' "8.0" is 8 and R's "1e+05" is 100000, while "007"
 * stays as it is. */
char *ff_id_respell (const char *id, gboolean numbers);
/* @id without its letter case, and with single spaces only between its words. */
char *ff_id_fold (const char *id);
/* Whether @nodes lists a node of @arcs. TRUE while the ends of the arcs are not known. */
gboolean ff_ids_are_shared (const FfSheet *arcs, const FfSheet *nodes);
