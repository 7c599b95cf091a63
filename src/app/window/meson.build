app_sources += files(
  'ff-quickest-action.c',
  'ff-results-actions.c',
  'ff-shortcuts.c',
  'ff-window-actions.c',
  'ff-window-messages.c',
  'ff-window-open.c',
  'ff-window-present.c',
  'ff-window-recover.c',
  'ff-window-save.c',
  'ff-window.c',
  'ff-workbench.c',
)
