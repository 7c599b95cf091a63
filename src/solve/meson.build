solve_sources = files(
  'ff-flow.c',
)
subdir('analysis')
subdir('verify')

solve_deps = [model_dep, gio_dep]
solve_lib = static_library('ff-solve', solve_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: solve_deps,
)
solve_dep = declare_dependency(
  link_with: solve_lib,
  include_directories: source_inc,
  dependencies: solve_deps,
)
