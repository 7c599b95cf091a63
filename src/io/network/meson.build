io_sources += files(
  'ff-arc-csv.c',
  'ff-network-reader.c',
  'ff-network-writer.c',
  'ff-read-unknown.c',
  'ff-read-values.c',
)
