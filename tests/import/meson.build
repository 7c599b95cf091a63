import_fixture = static_library('ff-import-fixture', 'fixture.c',
  dependencies: [support_dep, io_dep],
)

foreach name : ['csv', 'gmns', 'graphml', 'mapping', 'public-files', 'tntp']
  test('import-' + name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: import_fixture, dependencies: [support_dep, io_dep]),
    suite: 'import', env: test_env, protocol: 'tap', timeout: 300)
endforeach

test('import-command',
  executable('test-command', 'test-command.c',
    c_args: '-DFLOWFRONT_CLI="@0@"'.format(cli_exe.full_path()),
    dependencies: [support_dep, gio_dep]),
  suite: 'import', depends: cli_exe, env: test_env, protocol: 'tap', timeout: 300)
