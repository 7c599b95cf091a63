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

foreach name : ['accessibility', 'document', 'files', 'program', 'stress']
  test(name, executable('test-' + name, 'test-' + name + '.c',
      c_args: '-DFLOWFRONT="@0@"'.format(flowfront.full_path()),
      link_with: windows_lib,
      dependencies: harness_dep,
    ),
    suite: 'app', depends: flowfront, env: harness_env, protocol: 'tap', timeout: 600)
endforeach

install_args = []
foreach name, folder : {
  'BINDIR': get_option('prefix') / get_option('bindir'),
  'DATADIR': datadir,
  'MANDIR': get_option('prefix') / get_option('mandir'),
  'BUILD_DIR': meson.project_build_root(),
  'SOURCE_DIR': meson.project_source_root(),
}
  install_args += '-D@0@="@1@"'.format(name, folder)
endforeach
test('install', executable('test-install', 'test-install.c',
    c_args: install_args,
    link_with: windows_lib,
    dependencies: [harness_dep, json_dep],
  ),
  suite: 'app', depends: [flowfront, cli_exe, desktop_file, metainfo_file], env: harness_env,
  protocol: 'tap', timeout: 600)
