solve_sources += files(
  'ff-choice.c',
  'ff-flow-math.c',
  'ff-preference.c',
  'ff-routes.c',
)
