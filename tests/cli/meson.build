cli_path_arg = '-DCLI_PATH="@0@"'.format(cli_exe.full_path())
cli_support_dep = declare_dependency(
  compile_args: cli_path_arg,
  link_with: static_library('ff-cli-support', 'cli-support.c',
    c_args: cli_path_arg, dependencies: io_support_dep),
  dependencies: io_support_dep,
)

foreach name : ['bounds', 'cases', 'documents', 'draw-command', 'export-command',
  'latex', 'limits', 'report-command', 'solve-command', 'verify-command', 'whole-command']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: cli_support_dep),
    depends: cli_exe, suite: 'cli', env: test_env, protocol: 'tap', timeout: 600)
endforeach

fake_clock_cli = executable('fake-clock-cli', 'fake-clock.c',
  objects: cli_exe.extract_all_objects(recursive: false),
  link_args: '-Wl,--wrap=g_get_monotonic_time',
  dependencies: cli_deps)
test('progress',
  executable('test-progress', 'test-progress.c',
    c_args: '-DFAKE_CLOCK_CLI_PATH="@0@"'.format(fake_clock_cli.full_path()),
    dependencies: io_support_dep),
  depends: fake_clock_cli, suite: 'cli', env: test_env, protocol: 'tap')
