model_sources = files(
  'ff-bends.c',
  'ff-clock.c',
  'ff-data.c',
  'ff-decimal.c',
  'ff-display.c',
  'ff-error.c',
  'ff-fraction.c',
  'ff-latex.c',
  'ff-link.c',
  'ff-map.c',
  'ff-memory.c',
  'ff-network.c',
  'ff-network-survey.c',
  'ff-profile.c',
  'ff-quantity.c',
  'ff-rounding.c',
  'ff-wide.c',
)
subdir('edit')
subdir('fields')
subdir('formula')
subdir('layout')
subdir('scenarios')

model_deps = [glib_dep, m_dep]
model_lib = static_library('ff-model', model_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: model_deps,
)
model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: source_inc,
  dependencies: model_deps,
)
