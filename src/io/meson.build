io_sources = files(
)
subdir('import')

io_deps = [model_dep, solve_dep, json_dep]
io_lib = static_library('ff-io', io_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: io_deps,
)
io_dep = declare_dependency(
  link_with: io_lib,
  include_directories: source_inc,
  dependencies: io_deps,
)
