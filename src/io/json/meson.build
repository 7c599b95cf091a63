io_sources += files('ff-json-reader.c', 'ff-json-syntax.c', 'ff-json.c')
