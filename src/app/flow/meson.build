app_sources += files(
  'ff-flow-chart-view.c',
  'ff-playback-bar.c',
  'ff-routes-pane.c',
  'ff-time-space-area.c',
  'ff-trace-pane.c',
)
