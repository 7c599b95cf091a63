app_sources += files(
  'ff-background.c',
  'ff-live-solver.c',
  'ff-playback.c',
  'ff-results-actions.c',
  'ff-results.c',
  'ff-solve-job.c',
)
