import_fixture = static_library('ff-import-fixture', 'fixture.c',
  dependencies: [support_dep, io_dep],
)

foreach name : ['command', 'conventions', 'csv', 'gmns', 'graphml', 'habits', 'kept', 'mapping',
  'public-files', 'steps', 'supplies', 'tntp', 'update']
  test('import-' + name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: import_fixture, dependencies: [cli_support_dep, io_dep]),
    suite: 'import', depends: cli_exe, env: test_env, protocol: 'tap', timeout: 300)
endforeach
