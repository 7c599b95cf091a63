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

windows_lib = static_library('ff-test-windows', 'program.c', 'windows.c', dependencies: harness_dep)

foreach name : ['document', 'files', 'program']
  test(name, executable('test-' + name, 'test-' + name + '.c',
      c_args: '-DFLOWFRONT="@0@"'.format(flowfront.full_path()),
      link_with: windows_lib,
      dependencies: harness_dep,
    ),
    suite: 'app', depends: flowfront, env: harness_env, protocol: 'tap', timeout: 600)
endforeach
