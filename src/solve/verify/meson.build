solve_sources += files(
  'ff-verify-flow.c',
  'ff-verify-frontier.c',
  'ff-verify-graph.c',
  'ff-verify-infeasible.c',
  'ff-verify-max-flow.c',
  'ff-verify-potentials.c',
  'ff-verify-whole.c',
  'ff-verify.c',
  'ff-weighted-cost.c',
)
