app_sources = files('ff-application.c')
subdir('canvas')
subdir('common')
subdir('editor')
subdir('export')
subdir('flow')
subdir('formula')
subdir('frontier')
subdir('import')
subdir('plan')
subdir('start')
subdir('state')
subdir('storage')
subdir('window')

app_deps = [model_dep, solve_dep, io_dep, render_dep, gtk_dep, adwaita_dep]
app_lib = static_library('ff-app', app_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: app_deps,
)
# Linked whole, since resources register themselves and nothing refers to them.
resources_lib = static_library('ff-resources', ui_resources, data_resources, dependencies: gio_dep)
app_dep = declare_dependency(
  link_with: app_lib,
  link_whole: resources_lib,
  include_directories: source_inc,
  dependencies: app_deps,
)

flowfront = executable('flowfront', 'main.c',
  c_args: strict_args,
  dependencies: app_dep,
  install: true,
)
