whole_support_lib = static_library('ff-whole-support', 'networks.c', 'oracle.c',
  dependencies: support_dep)
whole_support_dep = declare_dependency(link_with: whole_support_lib, dependencies: support_dep)

foreach name : ['brute-force', 'known-sets', 'limits', 'methods']
  test('whole-' + name,
    executable('test-whole-' + name, 'test-' + name + '.c',
      dependencies: [whole_support_dep, solve_test_deps, io_dep]),
    suite: 'solve', env: test_env, protocol: 'tap', timeout: 300)
endforeach
