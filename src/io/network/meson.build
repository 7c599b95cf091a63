io_sources += files(
  'ff-arc-csv.c',
  'ff-data-columns.c',
  'ff-display-members.c',
  'ff-file-version.c',
  'ff-network-reader.c',
  'ff-network-writer.c',
  'ff-node-csv.c',
  'ff-read-unknown.c',
  'ff-read-values.c',
  'ff-scenario-marks.c',
  'ff-scenario-reader.c',
  'ff-scenario-writer.c',
)
