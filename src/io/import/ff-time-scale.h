/* Settles how long a step is, and how long a capacity counts for. */
#pragma once

#include "io/import/ff-mapping.h"

/* Sets the import's step and capacity_per, and the start of its clock. Its origins must be set. */
gboolean ff_choose_time_scale (FfImport *import, const FfSheet *arcs, const FfMapping *mapping,
                               GError **error);
/* Once there are arcs: sets the proposed step and the distortion. Returns TRUE if the mapping
 * adapts and the import's step has changed to the proposed one, so that the arcs are out of date.
 */
gboolean ff_propose_step (FfImport *import, const FfSheet *arcs, const FfMapping *mapping);
/* Sets the network's clock, and says what would fit the file better. */
void ff_report_time_scale (FfImport *import, const FfSheet *arcs, const FfMapping *mapping);

/* The seconds in the unit of the import's times, or 0 if the file does not tell. */
guint ff_import_unit_seconds (const FfImport *import, const FfSheet *arcs);
/* Reads FfMapping.start. @day counts from Sunday, and is 7 for a holiday; by default it is 1. */
gboolean ff_parse_start (const char *text, guint *day, guint *seconds, GError **error);
