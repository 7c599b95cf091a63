app_sources += files(
  'ff-widget-paint.c',
)
