solve_sources += files(
  'ff-changes.c',
  'ff-choice.c',
  'ff-comparison.c',
  'ff-exits.c',
  'ff-flow-math.c',
  'ff-preference.c',
  'ff-route-costs.c',
  'ff-route-groups.c',
  'ff-routes.c',
  'ff-summary.c',
  'ff-trace-flow.c',
  'ff-whole-wording.c',
)
