#include "model/ff-error.h"

G_DEFINE_QUARK (ff_error, ff_error)
