app_sources += files(
  'ff-background.c',
  'ff-counted-list.c',
  'ff-file-chooser.c',
  'ff-list-row.c',
  'ff-object.c',
  'ff-popover.c',
  'ff-primary-selection.c',
  'ff-row-list.c',
  'ff-settings.c',
  'ff-style.c',
  'ff-tooltip.c',
  'ff-widget-paint.c',
)
