app_sources += files(
  'ff-export-dialog.c',
  'ff-export-form.c',
  'ff-export-job.c',
)
