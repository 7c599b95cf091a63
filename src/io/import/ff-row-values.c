#include "io/import/ff-row-values.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-gmns.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-row-formula.h"

#include <glib/gi18n.h>
#include <math.h>

/* Costs that were rounded for print still count as proportional. This decides only a warning. */
#define PROPORTION_TOLERANCE 1e-4

static FfCell
evaluate (const FfRowValues *reader, FfSheetRow row, FfQuantity quantity, FfDecimal *value,
          GError **error)
{
  FfFormulaValue result;

  if (!ff_formula_evaluate_number (reader->import->origins[quantity].formula, ff_sheet_row_read,
                                   &row, &result, NULL, error))
    {
      g_prefix_error (error, "%s: ", ff_quantity_key (quantity));
      ff_sheet_locate_error (row.sheet, row.row, FF_NONE, error);
      return FF_CELL_BAD;
    }
  if (result.type == FF_FORMULA_EMPTY)
    return FF_CELL_MISSING;
  *value = result.number;
  return value->unlimited ? FF_CELL_INFINITE : FF_CELL_NUMBER;
}

static guint
column_of (const FfRowValues *reader, FfSheetRow row, FfQuantity quantity)
{
  const guint column = reader->import->origins[quantity].column;

  return column != FF_NONE && row.columns != NULL ? row.columns[column] : column;
}

static FfCell
read_value (FfRowValues *reader, FfSheetRow row, FfQuantity quantity, FfDecimal *value,
            GError **error)
{
  const FfValueOrigin *origin = &reader->import->origins[quantity];
  FfCell cell;

  if (origin->formula != NULL)
    return evaluate (reader, row, quantity, value, error);
  if (origin->column == FF_NONE)
    {
      *value = origin->constant;
      return value->unlimited ? FF_CELL_INFINITE : FF_CELL_NUMBER;
    }
  *value = FF_DECIMAL_ZERO;
  cell = ff_cell_read (row.sheet, row.row, column_of (reader, row, quantity), value, error);
  /* Digits lost from a time that only becomes whole steps are not worth a notice. */
  reader->rounded |= cell == FF_CELL_ROUNDED && quantity != FF_QUANTITY_TRANSIT;
  return cell == FF_CELL_ROUNDED ? FF_CELL_NUMBER : cell;
}

/* Inputs are below 10^28 and have at most 9 decimals, so all of this fits 128 bits. */
static FfDecimal
to_steps (const FfRowValues *reader, FfDecimal time)
{
  const FfDecimal step = reader->import->step;
  const guint places = MAX (time.places, step.places);
  FfInt128 length;
  FfInt128 units;

  if (time.units <= 0 || !ff_decimal_scale (time, places, &units) ||
      !ff_decimal_scale (step, places, &length))
    return time;
  return ff_decimal_make (reader->mapping->round_to_nearest ? (2 * units + length) / (2 * length)
                                                            : (units + length - 1) / length,
                          0);
}

static FfDecimal
per_step (FfRowValues *reader, FfDecimal capacity)
{
  const FfDecimal per = reader->import->capacity_per;
  FfDecimal converted;

  if (ff_decimal_sign (per) == 0 || capacity.unlimited || capacity.units == 0)
    return capacity;
  if (!ff_decimal_equal (capacity, reader->last_capacity))
    {
      reader->last_capacity = capacity;
      reader->last_converted =
          ff_decimal_multiply_divide (capacity, reader->import->step, per, FF_DECIMAL_INPUT_PLACES,
                                      FF_ROUND_NEAREST, &converted)
              ? converted
              : FF_DECIMAL_UNLIMITED;
    }
  return reader->last_converted;
}

static void
compare_costs (FfRowValues *reader, const FfDecimal costs[2])
{
  double crossed[2];

  if (!reader->any_cost[0] && !reader->any_cost[1])
    {
      reader->ratio[0] = costs[0];
      reader->ratio[1] = costs[1];
    }
  for (guint i = 0; i < 2; i++)
    reader->any_cost[i] |= costs[i].units != 0;
  if (reader->independent_costs)
    return;
  for (guint i = 0; i < 2; i++)
    crossed[i] = ff_decimal_to_double (costs[i]) * ff_decimal_to_double (reader->ratio[1 - i]);
  reader->independent_costs =
      fabs (crossed[0] - crossed[1]) > PROPORTION_TOLERANCE * fabs (crossed[0]) ||
      ff_decimal_sign (costs[0]) * ff_decimal_sign (costs[1]) < 0;
}

static gboolean
check (const FfRowValues *reader, FfSheetRow row, FfQuantity quantity, FfDecimal *value,
       GError **error)
{
  if (ff_quantity_check (quantity, value, error))
    return TRUE;
  if (reader->import->origins[quantity].formula != NULL)
    g_prefix_error (error, "%s: ", ff_quantity_key (quantity));
  return ff_sheet_locate_error (row.sheet, row.row, column_of (reader, row, quantity), error);
}

gboolean
ff_row_values_read (FfRowValues *reader, guint index, gboolean backward, guint n_arcs,
                    FfDecimal values[FF_N_LINK_QUANTITIES], GError **error)
{
  const FfSheetRow row = { reader->sheet, index, backward ? reader->way_back : NULL };
  FfDecimal *const transit = &values[FF_QUANTITY_TRANSIT];
  FfDecimal *const capacity = &values[FF_QUANTITY_CAPACITY];
  FfCell cells[FF_N_LINK_QUANTITIES] = { 0 };
  const gboolean is_time_given = reader->import->origins[FF_QUANTITY_TRANSIT].column != FF_NONE ||
                                 reader->mapping->values[FF_QUANTITY_TRANSIT] != NULL;
  gboolean timed;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      cells[quantity] = read_value (reader, row, quantity, &values[quantity], error);
      if (cells[quantity] == FF_CELL_BAD)
        return FALSE;
      /* An infinite time or cost is not kept: it closes the arc, below. */
      if (cells[quantity] == FF_CELL_INFINITE &&
          ff_quantity_info (quantity)->measure == FF_MEASURE_FLOW)
        values[quantity] = FF_DECIMAL_UNLIMITED;
      else if (cells[quantity] != FF_CELL_NUMBER)
        values[quantity] = ff_quantity_default (quantity);
    }

  timed = cells[FF_QUANTITY_TRANSIT] == FF_CELL_NUMBER;
  reader->time = ff_decimal_to_double (*transit);
  if (timed && is_time_given)
    *transit = to_steps (reader, *transit);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (!check (reader, row, quantity, &values[quantity], error))
      return FALSE;

  values[FF_QUANTITY_MINIMUM] = per_step (reader, values[FF_QUANTITY_MINIMUM]);
  if (!check (reader, row, FF_QUANTITY_MINIMUM, &values[FF_QUANTITY_MINIMUM], error))
    return FALSE;

  if (!ff_gmns_admits (ff_sheet_get (row.sheet, index, reader->uses), reader->mapping->mode))
    {
      reader->n_forbidden += n_arcs;
      *capacity = FF_DECIMAL_ZERO;
      return TRUE;
    }
  if (!timed || cells[FF_QUANTITY_COST1] == FF_CELL_INFINITE ||
      cells[FF_QUANTITY_COST2] == FF_CELL_INFINITE)
    {
      *(timed ? &reader->n_infinite_cost : &reader->n_without_time) += n_arcs;
      *capacity = FF_DECIMAL_ZERO;
      return TRUE;
    }
  *capacity = per_step (reader, *capacity);
  reader->n_open += n_arcs;
  if (cells[FF_QUANTITY_CAPACITY] == FF_CELL_MISSING)
    reader->n_without_capacity += n_arcs;
  if (ff_decimal_sign (*capacity) == 0)
    reader->n_zero_capacity += n_arcs;
  if (cells[FF_QUANTITY_COST1] == FF_CELL_MISSING || cells[FF_QUANTITY_COST2] == FF_CELL_MISSING)
    reader->n_without_cost += n_arcs;
  compare_costs (reader, (FfDecimal[]){ values[FF_QUANTITY_COST1], values[FF_QUANTITY_COST2] });
  return check (reader, row, FF_QUANTITY_CAPACITY, capacity, error);
}

static void
report_counts (const FfRowValues *reader, GPtrArray *notices)
{
  const gboolean profiles = reader->sheet->roles[FF_ROLE_STEP] != FF_NONE;
  guint n;

  if ((n = reader->n_without_time) > 0)
    ff_import_notice (notices,
                      profiles ? ngettext ("%u row has an infinite or missing time, and closes its "
                                           "arc.",
                                           "%u rows have an infinite or missing time, and close "
                                           "their arcs.",
                                           n)
                               : ngettext ("%u arc has an infinite or missing time, and is closed.",
                                           "%u arcs have an infinite or missing time, and are "
                                           "closed.",
                                           n),
                      n);
  if ((n = reader->n_forbidden) > 0)
    ff_import_notice (notices,
                      ngettext ("%u arc does not allow “%s”, and is closed. Another mode of travel "
                                "can be chosen (--mode).",
                                "%u arcs do not allow “%s”, and are closed. Another mode of travel "
                                "can be chosen (--mode).",
                                n),
                      n, reader->mapping->mode != NULL ? reader->mapping->mode : "auto");
  if ((n = reader->n_infinite_cost) > 0)
    ff_import_notice (notices,
                      ngettext ("%u arc has an infinite cost, and is closed.",
                                "%u arcs have an infinite cost, and are closed.", n),
                      n);
  if ((n = reader->n_zero_capacity) > 0 && !profiles)
    ff_import_notice (notices,
                      ngettext ("%u arc has capacity 0, and is closed.",
                                "%u arcs have capacity 0, and are closed.", n),
                      n);
  if ((n = reader->n_without_capacity) > 0)
    ff_import_notice (notices,
                      ngettext ("%u capacity is empty, and is taken as unlimited.",
                                "%u capacities are empty, and are taken as unlimited.", n),
                      n);
  if ((n = reader->n_without_cost) > 0)
    ff_import_notice (notices,
                      ngettext ("%u arc lacks a cost, which is taken as 0.",
                                "%u arcs lack a cost, which is taken as 0.", n),
                      n);
}

void
ff_row_values_report (const FfRowValues *reader, GPtrArray *notices)
{
  report_counts (reader, notices);
  if (reader->rounded)
    ff_import_notice (notices, _("Some numbers are rounded to 15 digits and 9 decimals."));
  if (reader->n_open == 0)
    return;
  if (!reader->any_cost[0] && !reader->any_cost[1])
    ff_import_notice (notices, _("Both costs are 0 on every arc, so there is no trade-off yet."));
  else if (!reader->any_cost[0] || !reader->any_cost[1])
    ff_import_notice (notices,
                      _("Cost %d is 0 on every arc, so the frontier will be a single point."),
                      reader->any_cost[0] ? 2 : 1);
  else if (!reader->independent_costs)
    ff_import_notice (notices, _("The two costs are proportional, so the frontier will be a single "
                                 "point. Take one of them from another column."));
}
