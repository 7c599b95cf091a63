model_sources += files('ff-difference.c', 'ff-override.c', 'ff-scenario.c', 'ff-what-if.c')
