render_sources += files(
  'ff-animation.c',
  'ff-color-table.c',
  'ff-figure-clock.c',
  'ff-figure-file.c',
  'ff-figure-size.c',
  'ff-figure.c',
  'ff-gif.c',
  'ff-network-figure.c',
  'ff-png.c',
  'ff-stream.c',
  'ff-svg.c',
  'ff-timeline.c',
)
