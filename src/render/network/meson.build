render_sources += files(
  'ff-caption.c',
  'ff-frame-amounts.c',
  'ff-frame-labels.c',
  'ff-frame-legend.c',
  'ff-frame-shapes.c',
  'ff-label-space.c',
  'ff-network-painter.c',
  'ff-projection.c',
  'ff-scene.c',
  'ff-symbols.c',
  'ff-traffic.c',
  'ff-viewport.c',
)
