app_sources += files(
  'ff-document.c',
  'ff-live-solver.c',
  'ff-playback.c',
  'ff-point-flows.c',
  'ff-results-flows.c',
  'ff-results.c',
  'ff-scenario-solver.c',
  'ff-selection.c',
  'ff-solve-job.c',
  'ff-whole-job.c',
  'ff-whole-search.c',
  'ff-workspace.c',
)
