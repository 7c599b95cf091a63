test('verifier', executable('test-verifier', 'test-verifier.c', dependencies: support_dep),
  suite: 'verify', env: test_env, protocol: 'tap', timeout: 300)
