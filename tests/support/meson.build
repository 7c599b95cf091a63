support_lib = static_library('ff-test-support', 'large-networks.c', 'random-network.c', 'support.c',
  include_directories: include_directories('..'),
  dependencies: solve_dep,
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: include_directories('..'),
  dependencies: solve_dep,
)
