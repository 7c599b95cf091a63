app_sources += files('ff-formula-bar.c', 'ff-formula-entry.c')
