cli_deps = [model_dep, solve_dep, io_dep, render_dep]
cli_lib = static_library('ff-cli',
  'ff-cli-choice.c',
  'ff-cli-options.c',
  'ff-cli.c',
  'ff-progress.c',
  'ff-table.c',
  c_args: strict_args,
  dependencies: cli_deps,
)

draw_exe = executable('flowfront-draw',
  'draw-main.c',
  'ff-cli-draw.c',
  'ff-draw-request.c',
  c_args: strict_args,
  link_with: cli_lib,
  dependencies: [cli_deps, render_dep],
  install: true,
  install_dir: helperdir,
)

import_exe = executable('flowfront-import',
  'ff-cli-import.c',
  'import-main.c',
  c_args: strict_args,
  link_with: cli_lib,
  dependencies: cli_deps,
  install: true,
  install_dir: helperdir,
)

cli_exe = executable('flowfront-cli',
  'ff-cli-compare.c',
  'ff-cli-solve.c',
  'ff-cli-verify.c',
  'ff-heap-setup.c',
  'ff-report-text.c',
  'main.c',
  c_args: strict_args,
  link_with: cli_lib,
  link_depends: [draw_exe, import_exe], # so that whatever builds this one gets all of its commands
  dependencies: cli_deps,
  install: true,
)
