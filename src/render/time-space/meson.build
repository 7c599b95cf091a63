render_sources += files(
  'ff-time-space-grid.c',
  'ff-time-space-legs.c',
  'ff-time-space-paint.c',
  'ff-time-space-rows.c',
  'ff-time-space.c',
)
