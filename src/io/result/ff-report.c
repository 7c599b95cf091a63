#include "io/result/ff-report.h"

#include "solve/analysis/ff-flow-math.h"
#include "solve/ff-solve.h"

/* For more points than this, making every flow the earliest would take far longer than solving. */
#define MAX_POINTS_MADE_EARLIEST 100

gboolean
ff_report_has_bound (const FfReport *report)
{
  return report->focus == FF_FOCUS_CHOICE && report->budgeted != FF_NONE &&
         ff_frontier_network (report->frontier)->whole;
}

guint
ff_report_previous_point (FfChoice choice)
{
  if (ff_choice_is_between (choice))
    return choice.point;
  return choice.point > 0 ? choice.point - 1 : FF_NONE;
}

FfFlow *
ff_report_flow (const FfReport *report, FfChoice choice)
{
  const gboolean is_chosen =
      report->focus != FF_FOCUS_ALL && ff_choice_equal (choice, report->choice);
  const gboolean is_compared =
      report->focus == FF_FOCUS_ALL && (report->details & FF_DETAIL_CHANGES) != 0;

  if (is_chosen || is_compared || ff_choice_is_whole (choice) ||
      ff_frontier_n_points (report->frontier) <= MAX_POINTS_MADE_EARLIEST)
    return ff_choice_flow (report->frontier, choice);
  return ff_frontier_flow (report->frontier, choice.point);
}

FfFlow *
ff_report_changes (const FfReport *report, FfChoice choice, const FfFlow *flow)
{
  const guint previous = ff_report_previous_point (choice);
  g_autoptr (FfFlow) before = previous == FF_NONE
                                  ? ff_flow_ref (flow)
                                  : ff_frontier_earliest_flow (report->frontier, previous);

  return ff_flow_difference (flow, before);
}
