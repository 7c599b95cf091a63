harness_deps = [app_dep, support_dep, m_dep, dependency('gtk4-x11', include_type: 'system'),
  dependency('x11', include_type: 'system')]
harness_lib = static_library('ff-test-harness', 'harness.c', 'harness-input.c', compiled_schemas,
  c_args: '-DSCHEMA_DIR="@0@"'.format(meson.project_build_root() / 'data'),
  dependencies: harness_deps,
)
harness_dep = declare_dependency(link_with: harness_lib, dependencies: harness_deps)

# GTK, Pango and fontconfig keep their caches until the process ends.
harness_env = test_env
harness_env.set('ASAN_OPTIONS', 'detect_leaks=0')

foreach name : ['document']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    suite: 'app', env: harness_env, protocol: 'tap', timeout: 300)
endforeach
