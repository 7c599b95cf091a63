model_sources += files('ff-arrange.c', 'ff-edit.c', 'ff-find.c')
