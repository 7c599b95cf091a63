/* An integer program, in exact arithmetic. Each *row* is a sum of whole multiples of *columns*.
 * Both are variables with whole bounds: the columns are numbered first, and the rows follow.
 *
 * Floating point only ever suggests multipliers for the rows. Whatever they are, the rows add up
 * to a true equation, and bounds are tightened by that equation alone. */
#pragma once

#include "model/ff-wide.h"
#include "solve/whole/ff-effort.h"

/* Past these a double loses too much, or the relaxation takes too long, to be of use. */
#define FF_MAX_FACTOR (G_GINT64_CONSTANT (1) << 52)
#define FF_MAX_COLUMN (G_GINT64_CONSTANT (1) << 40)
#define FF_MAX_TERMS (1 << 18)

typedef struct
{
  guint32 row;
  guint32 column;
  gint64 factor;
} FfCoefficient;

typedef struct
{
  gint64 lower;
  gint64 upper;
} FfDomain;

/* The bounds that a variable had before a change. */
typedef struct
{
  guint32 variable;
  FfDomain bounds;
} FfOldDomain;

typedef struct
{
  guint32 n_columns;
  guint32 n_rows;
  GArray *terms;     /* of FfCoefficient */
  guint32 *first;    /* row i has the terms from first[i] to first[i + 1] - 1 */
  gint64 *norms;     /* by row: its largest factor, or 1 */
  FfDomain *bounds;  /* by variable */
  double scale;      /* the most that a multiplier times the norm of its row can safely be */
  GArray *trail;     /* of FfOldDomain */
  FfInt128 *factors; /* scratch by variable */
} FfProgram;

/* Takes @terms, which are in any order. Columns get @bounds, and rows all that those allow, within
 * 62 bits. NULL if the program is past the limits above. */
FfProgram *ff_program_new (guint32 n_columns, const FfDomain *bounds, guint32 n_rows,
                           GArray *terms);
void ff_program_free (FfProgram *program);

/* Narrows the bounds of @variable, and says whether any value is left. */
gboolean ff_program_restrict (FfProgram *program, guint32 variable, gint64 lower, gint64 upper);
/* Takes back changes until the trail has @length. */
void ff_program_undo (FfProgram *program, guint length);

/* Adds up the rows with @multipliers, and narrows every bound to what leaves that sum a chance.
 * FALSE proves that the bounds admit no solution. O(variables + terms). */
gboolean ff_program_propagate (FfProgram *program, const double *multipliers);
/* Fills in the rows of @values from its columns, and says whether all are within their bounds. */
gboolean ff_program_admits (const FfProgram *program, gint64 *values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfProgram, ff_program_free)
