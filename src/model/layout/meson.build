model_sources += files(
  'ff-layered.c',
  'ff-layout-graph.c',
  'ff-layout.c',
  'ff-occupancy.c',
  'ff-pivots.c',
  'ff-stress.c',
  'ff-untangle.c',
)
