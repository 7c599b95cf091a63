render_sources += files(
  'ff-tikz-arcs.c',
  'ff-tikz-captions.c',
  'ff-tikz-network.c',
  'ff-tikz-shapes.c',
  'ff-tikz.c',
)
