app_sources += files(
  'ff-export-chooser.c',
  'ff-export-dialog.c',
  'ff-export-form.c',
  'ff-export-job.c',
  'ff-export-memory.c',
  'ff-export-options.c',
  'ff-export-preview.c',
  'ff-export-text.c',
  'ff-export-viewer.c',
)
