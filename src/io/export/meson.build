io_sources += files(
  'ff-flow-geojson.c',
  'ff-solver-file.c',
)
