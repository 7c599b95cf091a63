app_sources += files(
  'ff-autosave.c',
  'ff-draft.c',
  'ff-examples.c',
  'ff-load.c',
  'ff-recent.c',
  'ff-storage.c',
)
