/* Formulas on a network: its arcs or its nodes are the rows, and their ids, labels, quantities and
 * data are the columns. An error that depends on a row names it; @place can be NULL. */
#pragma once

#include "model/fields/ff-field.h"
#include "model/formula/ff-formula.h"

/* @owner is FF_OWNER_NODE or FF_OWNER_ARC in all of these. */

/* The names that a formula can use, those of the data first. */
GStrv ff_query_list_columns (const FfNetwork *network, FfOwner owner);

/* The indices (guint) of the items for which @condition holds at any step up to the horizon. */
GArray *ff_query_select (const FfNetwork *network, FfOwner owner, const char *condition,
                         FfFormulaPlace *place, GError **error);

/* A copy of @network in which @assignment, such as "capacity = lanes * 30", is carried out for
 * @items (of guint), step by step. An empty result leaves a quantity as it is, and is counted in
 * @n_skipped. */
FfNetwork *ff_query_assign (const FfNetwork *network, FfOwner owner, const GArray *items,
                            const char *assignment, guint *n_skipped, FfFormulaPlace *place,
                            GError **error);
