#include "io/result/ff-report.h"

#include "solve/analysis/ff-flow-math.h"

guint
ff_report_previous_point (FfChoice choice)
{
  if (ff_choice_is_mixture (choice))
    return choice.point;
  return choice.point > 0 ? choice.point - 1 : FF_NONE;
}

FfFlow *
ff_report_changes (const FfReport *report, FfChoice choice, const FfFlow *flow)
{
  const guint previous = ff_report_previous_point (choice);
  g_autoptr (FfFlow) before =
      previous == FF_NONE ? ff_flow_ref (flow) : ff_frontier_flow (report->frontier, previous);

  return ff_flow_difference (flow, before);
}
