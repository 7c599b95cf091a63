/* Sums and differences of flows. All are exact, and linear in the number of entries. */
#pragma once

#include "model/ff-fraction.h"
#include "solve/ff-flow.h"

/* @to − @from: positive where a link gains flow at a step, negative where it loses. */
FfFlow *ff_flow_difference (const FfFlow *to, const FfFlow *from);
/* @from + @share × (@to − @from), as ff_choice_flow() describes. @share is from 0 to 1.
 * @cost_change is how far the costs of the two flows are apart: the further, the more decimals the
 * amounts need. The result is a new flow. */
FfFlow *ff_flow_mix (const FfFlow *from, const FfFlow *to, FfFraction share, double cost_change);
/* One entry for each link, at step 0, with its sum over all steps. Sums of 0 are left out. */
FfFlow *ff_flow_totals (const FfFlow *flow);
/* What has entered @link at steps up to and including @step. */
FfDecimal ff_flow_total_until (const FfFlow *flow, FfLinkRef link, guint step);
/* @horizon + 1 running sums over all links of @kind: departures for sources, and arrivals for
 * sinks. Free with g_free(). */
FfDecimal *ff_flow_cumulative (const FfFlow *flow, FfLinkKind kind, guint horizon);
gboolean ff_flow_equal (const FfFlow *a, const FfFlow *b);
/* Adds up an array of FfFlowEntry, which can name a link and step many times. Reorders it. */
FfFlow *ff_flow_gather (GArray *entries);
