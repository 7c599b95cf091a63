solve_sources += files(
  'ff-all.c',
  'ff-branch.c',
  'ff-budget.c',
  'ff-digraph.c',
  'ff-edge.c',
  'ff-effort.c',
  'ff-ledger.c',
  'ff-plan.c',
  'ff-reduce.c',
  'ff-set.c',
  'ff-staircase.c',
  'ff-stretch.c',
)
