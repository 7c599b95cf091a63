#include "solve/analysis/ff-flow-math.h"

#include <math.h>

#define MIX_PLACES 9
/* The digits that an amount can have, leaving room to add up as many as there can be links. */
#define AMOUNT_DIGITS 30

/* Amounts are far inside the range of a decimal: the solver refuses networks where they are not. */
static FfDecimal
add (FfDecimal a, FfDecimal b)
{
  FfDecimal sum = FF_DECIMAL_ZERO;

  g_warn_if_fail (ff_decimal_add (a, b, &sum));
  return sum;
}

FfFlow *
ff_flow_difference (const FfFlow *to, const FfFlow *from)
{
  return ff_flow_combine (to, from, -1);
}

static guint
count_digits (FfInt128 value)
{
  guint digits = 0;

  for (; value != 0; value /= 10)
    digits++;
  return digits;
}

/* The most digits that any amount has before the decimal mark. */
static guint
whole_digits (const FfFlow *flow)
{
  double largest = 0;

  for (guint i = 0; i < flow->n_entries; i++)
    largest = MAX (largest, ff_decimal_to_double (flow->entries[i].amount));
  return count_digits ((FfInt128) largest);
}

/* Rounding each amount by itself would break conservation. So the difference is written as whole
 * multiples of one unit, and only the share of that unit is rounded: the result is then a true
 * mixture, and the exact one whenever that has few enough decimals. */
FfFlow *
ff_flow_mix (const FfFlow *from, const FfFlow *to, FfFraction share, double cost_change)
{
  g_autoptr (FfFlow) change = ff_flow_difference (to, from);
  const guint digits = MAX (whole_digits (from), whole_digits (to));
  guint unit_places = 0;
  guint places;
  FfInt128 unit = 0;
  FfInt128 largest = 0;
  FfInt128 moved = 0;

  if (change->n_entries == 0)
    return ff_flow_new (from->entries, from->n_entries);

  for (guint i = 0; i < change->n_entries; i++)
    unit_places = MAX (unit_places, change->entries[i].amount.places);
  for (guint i = 0; i < change->n_entries; i++)
    {
      FfDecimal *amount = &change->entries[i].amount;

      g_warn_if_fail (ff_decimal_scale (*amount, unit_places, &amount->units));
      unit = ff_int128_gcd (unit, amount->units);
      largest = MAX (largest, ABS (amount->units));
    }
  g_assert (unit > 0);

  /* An error in the share of the unit is multiplied by this much in an amount, or in a cost. */
  const guint amount_digits = count_digits (largest / unit - 1);
  const double cost_of_unit =
      cost_change / ff_decimal_to_double (ff_decimal_make (unit, unit_places));
  const guint cost_digits = cost_of_unit > 1 ? (guint) ceil (log10 (cost_of_unit)) : 0;

  places = MIX_PLACES + MAX (amount_digits, cost_digits);
  places = MAX (MIN (places, AMOUNT_DIGITS - MIN (digits, AMOUNT_DIGITS)), unit_places);
  ff_wide_narrow (ff_wide_divide (ff_wide_multiply (
                                      ff_wide_product (unit, share.numerator),
                                      ff_wide_from (ff_int128_power_of_ten (places - unit_places))),
                                  ff_wide_from (share.denominator), FF_ROUND_NEAREST),
                  &moved);

  for (guint i = 0; i < change->n_entries; i++)
    change->entries[i].amount =
        ff_decimal_make (change->entries[i].amount.units / unit * moved, places);
  return ff_flow_combine (from, change, 1);
}

/* Adds up runs of entries for the same link and step, in place. */
static FfFlow *
merge_runs (FfFlowEntry *entries, guint n_entries)
{
  guint count = 0;

  for (guint i = 0; i < n_entries;)
    {
      FfFlowEntry sum = entries[i++];

      for (; i < n_entries && ff_flow_entry_compare (&entries[i], &sum) == 0; i++)
        sum.amount = add (sum.amount, entries[i].amount);
      if (sum.amount.units != 0)
        entries[count++] = sum;
    }
  return ff_flow_new (entries, count);
}

FfFlow *
ff_flow_gather (GArray *entries)
{
  g_array_sort (entries, (GCompareFunc) ff_flow_entry_compare);
  return merge_runs ((FfFlowEntry *) entries->data, entries->len);
}

FfFlow *
ff_flow_totals (const FfFlow *flow)
{
  g_autofree FfFlowEntry *entries = g_memdup2 (flow->entries, flow->n_entries * sizeof *entries);

  for (guint i = 0; i < flow->n_entries; i++)
    entries[i].step = 0;
  return merge_runs (entries, flow->n_entries);
}

FfDecimal
ff_flow_total_until (const FfFlow *flow, FfLinkRef link, guint step)
{
  guint n_entries;
  const FfFlowEntry *entries = ff_flow_of_link (flow, link, &n_entries);
  FfDecimal sum = FF_DECIMAL_ZERO;

  for (guint i = 0; i < n_entries && entries[i].step <= step; i++)
    sum = add (sum, entries[i].amount);
  return sum;
}

FfDecimal *
ff_flow_cumulative (const FfFlow *flow, FfLinkKind kind, guint horizon)
{
  FfDecimal *sums = g_new0 (FfDecimal, (gsize) horizon + 1);

  for (guint i = 0; i < flow->n_entries && flow->entries[i].link.kind <= kind; i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];

      if (entry->link.kind == kind && entry->step <= horizon)
        sums[entry->step] = add (sums[entry->step], entry->amount);
    }
  for (guint step = 1; step <= horizon; step++)
    sums[step] = add (sums[step - 1], sums[step]);
  return sums;
}

gboolean
ff_flow_equal (const FfFlow *a, const FfFlow *b)
{
  if (a->n_entries != b->n_entries)
    return FALSE;
  for (guint i = 0; i < a->n_entries; i++)
    if (ff_flow_entry_compare (&a->entries[i], &b->entries[i]) != 0 ||
        !ff_decimal_equal (a->entries[i].amount, b->entries[i].amount))
      return FALSE;
  return TRUE;
}
