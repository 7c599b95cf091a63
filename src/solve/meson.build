solve_sources = files(
  'core/ff-adjacency.c',
  'core/ff-amounts.c',
  'core/ff-balances.c',
  'core/ff-collector.c',
  'core/ff-flood.c',
  'core/ff-flow-store.c',
  'core/ff-job.c',
  'core/ff-max-flow.c',
  'core/ff-negative-cycle.c',
  'core/ff-problem.c',
  'core/ff-time-space.c',
  'diagnosis/ff-bottleneck.c',
  'diagnosis/ff-cure.c',
  'diagnosis/ff-diagnosis.c',
  'diagnosis/ff-horizon-search.c',
  'diagnosis/ff-shortfall.c',
  'ff-flow.c',
  'ff-frontier.c',
  'ff-solve.c',
  'ff-static-problem.c',
  'ff-trace.c',
  'ff-whole-frontier.c',
  'simplex/ff-basis.c',
  'simplex/ff-earliest.c',
  'simplex/ff-first-basis.c',
  'simplex/ff-pivot.c',
  'simplex/ff-primal.c',
  'simplex/ff-renumber.c',
  'simplex/ff-simplex.c',
  'simplex/ff-sweep.c',
  'simplex/ff-watch.c',
  'simplex/ff-widen.c',
  'spsp/ff-psdp.c',
  'spsp/ff-residual.c',
  'spsp/ff-spsp.c',
)
subdir('analysis')
subdir('verify')
subdir('whole')

solve_deps = [model_dep, gio_dep]
solve_lib = static_library('ff-solve', solve_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: solve_deps,
)
solve_dep = declare_dependency(
  link_with: solve_lib,
  include_directories: source_inc,
  dependencies: solve_deps,
)
