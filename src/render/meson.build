render_sources = files(
  'ff-axes.c',
  'ff-findings.c',
  'ff-frame-image.c',
  'ff-label.c',
  'ff-legend.c',
  'ff-paint.c',
  'ff-palette.c',
  'ff-pen.c',
  'ff-plan-wording.c',
  'ff-raster.c',
  'ff-stroke.c',
  'ff-ticks.c',
  'ff-track.c',
  'ff-wording.c',
)
subdir('figure')
subdir('network')
subdir('plot')
subdir('profile')
subdir('report')
subdir('tex')
subdir('time-space')

pixbuf_dep = dependency('gdk-pixbuf-2.0', version: '>= 2.42', include_type: 'system')
render_deps = [model_dep, solve_dep, cairo_dep, pango_dep, pixbuf_dep, gif_dep]
render_lib = static_library('ff-render', render_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: render_deps,
)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: source_inc,
  dependencies: render_deps,
)
