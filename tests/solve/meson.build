solve_test_deps = [support_dep]
tsan_glib_lib = static_library('ff-tsan-glib', 'tsan-glib.c', dependencies: glib_dep)
if get_option('b_sanitize') == 'thread'
  wraps = []
  foreach name : ['mutex_lock', 'mutex_unlock', 'atomic_rc_box_release_full']
    wraps += '-Wl,--wrap=g_' + name
  endforeach
  solve_test_deps += declare_dependency(link_whole: tsan_glib_lib, link_args: wraps)
endif

foreach name : ['earliest', 'limits', 'methods', 'minimums', 'queues', 'sweeps', 'widen']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: solve_test_deps),
    suite: 'solve', env: test_env, protocol: 'tap', timeout: 300)
endforeach
