harness_deps = [app_dep, support_dep, m_dep, dependency('gtk4-x11', include_type: 'system'),
  dependency('x11', include_type: 'system')]
harness_lib = static_library('ff-test-harness', 'harness.c', 'harness-input.c', compiled_schemas,
  c_args: '-DSCHEMA_DIR="@0@"'.format(meson.project_build_root() / 'data'),
  dependencies: harness_deps,
)
# Declared in every build, so that clang-tidy finds how to compile it.
toolkit_leaks_lib = static_library('ff-toolkit-leaks', 'toolkit-leaks.c',
  dependencies: gtk_dep, build_by_default: false)
if get_option('b_sanitize').contains('address')
  harness_deps += declare_dependency(
    link_whole: toolkit_leaks_lib,
    link_args: '-Wl,--wrap=gtk_file_chooser_native_new',
  )
endif
harness_dep = declare_dependency(link_with: harness_lib, dependencies: harness_deps)

windows_lib = static_library('ff-test-windows', 'program.c', 'windows.c', dependencies: harness_dep)

app_test_args = []
foreach name, path : {
  'FLOWFRONT': flowfront.full_path(),
  'FLOWFRONT_CLI': cli_exe.full_path(),
  'SOURCE_DIR': meson.project_source_root(),
  'BUILD_DIR': meson.project_build_root(),
  'LOCALE_DIR': meson.project_build_root() / 'po',
  'BINDIR': get_option('prefix') / get_option('bindir'),
  'DATADIR': datadir,
  'MANDIR': get_option('prefix') / get_option('mandir'),
}
  app_test_args += '-D@0@="@1@"'.format(name, path)
endforeach

foreach name : ['accessibility', 'document', 'files', 'german', 'harness', 'images', 'install',
  'layouts', 'plan', 'primary-selection', 'program', 'recent', 'scenario-history', 'scenarios',
  'stress', 'tutorial', 'window']
  test(name, executable('test-' + name, 'test-' + name + '.c',
      c_args: app_test_args,
      link_with: windows_lib,
      dependencies: [harness_dep, json_dep],
    ),
    suite: 'app', depends: [flowfront, cli_exe, desktop_file, metainfo_file, translations[0]],
    env: test_env,
    protocol: 'tap', timeout: 600)
endforeach
