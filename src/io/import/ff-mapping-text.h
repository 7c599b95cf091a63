/* The choices of an import as texts, so that a network can remember how it was made. */
#pragma once

#include "io/import/ff-import-read.h"
#include "io/import/ff-mapping.h"

/* Keys and values in turn, for each choice that is not the default. A key is the name of the flag
 * of `flowfront-cli import`, and comes again where the flag can be repeated. The node file is left
 * out, since a path means nothing on another machine. */
GStrv ff_mapping_to_texts (const FfMapping *mapping, const FfReadOptions *options);

/* Sets the choices that @texts names, and leaves the others. Unknown keys are skipped: a later
 * version may have written them. @options->sheet then points into @texts. */
gboolean ff_mapping_from_texts (const char *const *texts, FfMapping *mapping,
                                FfReadOptions *options, GError **error);
