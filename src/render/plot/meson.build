render_sources += files(
  'ff-flow-chart.c',
  'ff-frontier-labels.c',
  'ff-frontier-paint.c',
  'ff-frontier-paths.c',
  'ff-frontier-pick.c',
  'ff-frontier-plot.c',
  'ff-frontier-stairs.c',
  'ff-reach-chart.c',
  'ff-time-strip.c',
)
