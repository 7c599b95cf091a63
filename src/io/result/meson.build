io_sources += files('ff-report-json.c', 'ff-report.c', 'ff-result-reader.c')
