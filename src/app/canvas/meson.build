app_sources += files(
  'ff-canvas-actions.c',
  'ff-canvas-gesture.c',
  'ff-canvas-keys.c',
  'ff-canvas-paint.c',
  'ff-canvas-pane.c',
  'ff-canvas-pointer.c',
  'ff-canvas-view.c',
  'ff-canvas-words.c',
  'ff-canvas.c',
  'ff-clipboard.c',
  'ff-find-bar.c',
  'ff-rename-popover.c',
)
