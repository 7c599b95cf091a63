app_sources += files(
  'ff-flow-chart-view.c',
  'ff-playback-bar.c',
  'ff-route-finder.c',
  'ff-route-words.c',
  'ff-routes-pane.c',
  'ff-time-slider.c',
  'ff-time-space-area.c',
  'ff-time-space-view.c',
  'ff-trace-pane.c',
)
