render_sources += files(
  'ff-figure-clock.c',
  'ff-figure-file.c',
  'ff-figure.c',
  'ff-network-figure.c',
  'ff-png.c',
  'ff-svg.c',
)
