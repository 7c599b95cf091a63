foreach name : ['choice', 'routes', 'whole-choice']
  test(name, executable('test-' + name, 'test-' + name + '.c',
      dependencies: [render_dep, support_dep]),
    suite: 'analysis', env: test_env, protocol: 'tap', timeout: 300)
endforeach
