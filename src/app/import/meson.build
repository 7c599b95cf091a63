app_sources += files(
  'ff-import-chooser.c',
  'ff-import-columns.c',
  'ff-import-dialog.c',
  'ff-import-form.c',
  'ff-import-job.c',
  'ff-import-map.c',
  'ff-import-preview.c',
  'ff-import-rows.c',
  'ff-import-values.c',
  'ff-update-dialog.c',
)
