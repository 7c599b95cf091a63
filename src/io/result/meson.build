io_sources += files(
  'ff-report-json.c',
  'ff-report.c',
  'ff-result-csv.c',
  'ff-result-reader.c',
)
