/* The inverse of a basis of a program's rows, in product form and in floating point.
 *
 * Each row is divided by its norm, and read as "the row's variable, less its terms, is 0". So the
 * basis of all the rows' variables is the identity, and each exchange adds one *eta* matrix. */
#pragma once

#include "solve/whole/ff-program.h"

typedef struct
{
  guint32 index;
  double value;
} FfNonzero;

/* The identity, but for one column. */
typedef struct
{
  guint32 place;
  guint32 end; /* of the column's other entries, which follow those of the eta before */
  double pivot;
} FfEta;

typedef struct
{
  guint32 n_rows;
  guint32 n_columns;
  /* The matrix of every variable, by variable; and of the program's columns alone, by row. */
  guint32 *column_starts;
  FfNonzero *by_column;
  const guint32 *row_starts;
  FfNonzero *by_row;

  guint32 *basic;  /* by place, of which there is one for each row */
  guint32 *places; /* by variable; FF_NONE unless it is basic */
  GArray *etas;    /* of FfEta */
  GArray *entries; /* of FfNonzero */
  guint n_updates; /* since it was last factorised */
  double *column;  /* by place: what ff_inverse_express() gives */
} FfInverse;

FfInverse *ff_inverse_new (const FfProgram *program);
void ff_inverse_free (FfInverse *inverse);

/* Multiply @vector by the inverse, from the left and from the right. */
void ff_inverse_solve (const FfInverse *inverse, double *vector);
void ff_inverse_solve_transposed (const FfInverse *inverse, double *vector);
/* Sets inverse->column to the column of @variable in terms of the basis. */
void ff_inverse_express (FfInverse *inverse, guint32 variable);
/* Puts @variable, which has just been expressed, at @place of the basis. */
void ff_inverse_exchange (FfInverse *inverse, guint32 place, guint32 variable);
/* Starts afresh with the same basic variables, which can change places. A column that depends on
 * the others gives way to a row. */
gboolean ff_inverse_factorise (FfInverse *inverse, FfEffort *effort);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfInverse, ff_inverse_free)
