io_sources += files(
  'ff-network-reader.c',
  'ff-network-writer.c',
  'ff-read-unknown.c',
  'ff-read-values.c',
)
