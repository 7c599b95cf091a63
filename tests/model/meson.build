foreach name : ['decimal', 'display', 'formula', 'layers', 'network', 'quantities', 'query']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, io_dep]),
    suite: 'model', env: test_env, protocol: 'tap', timeout: 300)
endforeach
