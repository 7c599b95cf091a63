foreach name : ['demands', 'examples', 'fields', 'layout', 'profile-edit', 'profile-text', 'tables']
  test(name, executable('test-' + name, 'test-' + name + '.c', 'profiles.c',
      dependencies: [support_dep, io_dep, render_dep]),
    suite: 'editor', env: test_env, protocol: 'tap', timeout: 300)
endforeach

test('shortcuts', executable('test-shortcuts', 'test-shortcuts.c',
    link_with: windows_lib, dependencies: harness_dep),
  suite: 'editor', env: test_env, protocol: 'tap', timeout: 300)

foreach name : ['inspector', 'profile-editor', 'table-view']
  test(name, executable('test-' + name, 'test-' + name + '.c', 'fixture.c', 'profiles.c',
      dependencies: harness_dep),
    suite: 'editor', env: test_env, protocol: 'tap', timeout: 300)
endforeach
