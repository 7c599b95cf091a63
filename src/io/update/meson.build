io_sources += files('ff-remembered.c', 'ff-update-changes.c', 'ff-update-match.c', 'ff-update.c')
