io_sources = files(
  'ff-csv-writer.c',
  'ff-descriptor.c',
  'ff-install-folders.c',
  'ff-interrupt.c',
  'ff-linked-files.c',
  'ff-network-file.c',
  'ff-output.c',
  'ff-read.c',
  'ff-save.c',
  'ff-save-series.c',
  'ff-text.c',
  'ff-world-file.c',
)
subdir('export')
subdir('import')
subdir('json')
subdir('network')
subdir('result')
subdir('tables')
subdir('update')

io_deps = [model_dep, solve_dep, gio_dep, archive_dep, json_dep]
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
