foreach name : ['data-actions', 'import-dialog']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: [import_fixture, windows_lib], dependencies: harness_dep),
    suite: 'import-dialog', env: test_env, protocol: 'tap', timeout: 300)
endforeach
