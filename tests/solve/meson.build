foreach name : ['limits', 'methods', 'sweeps']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'solve', env: test_env, protocol: 'tap', timeout: 300)
endforeach
