cli_path_arg = '-DCLI_PATH="@0@"'.format(cli_exe.full_path())
cli_support_dep = declare_dependency(
  compile_args: cli_path_arg,
  link_with: static_library('ff-cli-support', 'cli-support.c',
    c_args: cli_path_arg, dependencies: io_support_dep),
  dependencies: io_support_dep,
)

foreach name : ['cases', 'documents', 'limits', 'progress', 'solve-command', 'verify-command']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: cli_support_dep),
    depends: cli_exe, suite: 'cli', env: test_env, protocol: 'tap', timeout: 600)
endforeach
