foreach name : ['dimacs', 'json', 'wkt', 'workbook']
  test('readers-' + name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: import_fixture, dependencies: [cli_support_dep, io_dep]),
    suite: 'import', depends: cli_exe, env: test_env, protocol: 'tap', timeout: 300)
endforeach
