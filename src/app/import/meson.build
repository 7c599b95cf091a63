app_sources += files(
  'ff-import-dialog.c',
  'ff-import-form.c',
  'ff-import-job.c',
  'ff-import-map.c',
  'ff-import-rows.c',
)
