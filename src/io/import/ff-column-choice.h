/* Settles which column of the arcs has which role, and where each quantity comes from. */
#pragma once

#include "io/import/ff-mapping.h"

/* The roles that the reader found, overruled by those of @mapping. @roles is filled in even if this
 * fails, as it does when the ends of the arcs are not known. */
gboolean ff_import_find_roles (const FfImportSource *source, const FfMapping *mapping,
                               guint roles[FF_N_ROLES], GError **error);

/* The column that a quantity comes from unless another is asked for, or FF_NONE. */
guint ff_import_natural_column (const FfImportSource *source, FfQuantity quantity);

/* Sets the import's origins, names its criteria, and warns of columns that may be misread. */
gboolean ff_choose_origins (FfImport *import, const FfImportSource *source,
                            const FfMapping *mapping, GError **error);

/* Whether @quantity is read from @column: as it is, for the way back, or in a formula. */
gboolean ff_origin_uses (const FfImport *import, const FfSheet *arcs, FfQuantity quantity,
                         guint column);
gboolean ff_import_gives_values (const FfImport *import, const FfSheet *arcs, guint column);

/* The only column of numbers without a role, other than @taken, whose name is about one of @words;
 * or FF_NONE. See ff_name_is_about(). */
guint ff_find_column_about (const FfSheet *sheet, const char *const *words, guint taken);
