test('import-dialog',
  executable('test-import-dialog', 'test-import-dialog.c',
    link_with: [import_fixture, windows_lib], dependencies: harness_dep),
  suite: 'import-dialog', env: test_env, protocol: 'tap', timeout: 300)
