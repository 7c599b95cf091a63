cli_sources = files(
  'ff-cli-choice.c',
  'ff-cli-compare.c',
  'ff-cli-draw.c',
  'ff-cli-import.c',
  'ff-cli-options.c',
  'ff-cli-solve.c',
  'ff-cli-verify.c',
  'ff-cli.c',
  'ff-draw-request.c',
  'ff-progress.c',
  'ff-report-text.c',
  'ff-table.c',
  'main.c',
)

cli_exe = executable('flowfront-cli', cli_sources,
  c_args: strict_args,
  include_directories: source_inc,
  dependencies: [model_dep, solve_dep, io_dep, render_dep],
  install: true,
)
