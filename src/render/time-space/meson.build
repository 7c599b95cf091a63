render_sources += files(
  'ff-diagram-grid.c',
  'ff-diagram-legs.c',
  'ff-diagram-paint.c',
  'ff-diagram-rows.c',
  'ff-diagram-style.c',
  'ff-diagram.c',
)
