results_fixture = static_library('ff-results-fixture', 'fixture.c', dependencies: harness_dep)
wraps = {
  'answers': '-Wl,--wrap=ff_frontier_earliest_flow',
  'live-solving': '-Wl,--wrap=ff_solve',
  'whole-pane': '-Wl,--wrap=ff_whole_search_all',
}
foreach name : ['answers', 'live-solving', 'frontier-pane', 'flow-views', 'whole-pane']
  test(name, executable('test-' + name, 'test-' + name + '.c',
      link_args: wraps.get(name, []),
      link_with: results_fixture, dependencies: harness_dep),
    suite: 'results', env: test_env, protocol: 'tap', timeout: 600)
endforeach
