app_sources = files(
)
subdir('canvas')
subdir('editor')
subdir('export')
subdir('import')
subdir('results')

app_deps = [model_dep, solve_dep, io_dep, render_dep, gtk_dep, adwaita_dep]
app_lib = static_library('ff-app', app_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: app_deps,
)
app_dep = declare_dependency(
  link_with: app_lib,
  include_directories: source_inc,
  dependencies: app_deps,
)
