foreach name : ['decimal', 'layers', 'network']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'model', env: test_env, protocol: 'tap', timeout: 300)
endforeach
