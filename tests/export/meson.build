test('export',
  executable('test-export', 'test-export.c', dependencies: [harness_dep, render_support_dep]),
  suite: 'export', env: test_env, protocol: 'tap', timeout: 300)
