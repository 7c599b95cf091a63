results_fixture = static_library('ff-results-fixture', 'fixture.c', dependencies: harness_dep)
foreach name : ['live-solving', 'frontier-pane', 'flow-views']
  test(name, executable('test-' + name, 'test-' + name + '.c',
      link_args: name == 'live-solving' ? ['-Wl,--wrap=ff_solve'] : [],
      link_with: results_fixture, dependencies: harness_dep),
    suite: 'results', env: test_env, protocol: 'tap', timeout: 600)
endforeach
