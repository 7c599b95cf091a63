io_sources += files(
  'ff-wkt.c',
)
