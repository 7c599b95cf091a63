test('edit', executable('test-edit', 'test-edit.c', dependencies: support_dep),
  suite: 'canvas', env: test_env, protocol: 'tap', timeout: 300)
test('painter',
  executable('test-painter', 'test-painter.c', 'picture.c', dependencies: [support_dep, render_dep]),
  suite: 'canvas', env: test_env, protocol: 'tap', timeout: 300)

drawing_lib = static_library('ff-test-drawing', 'drawing.c', 'fixture.c',
  dependencies: harness_dep)
foreach name : ['drawing-paper', 'history', 'in-place', 'tools']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', link_with: [drawing_lib, windows_lib],
      dependencies: harness_dep),
    suite: 'canvas', env: test_env, protocol: 'tap', timeout: 600)
endforeach
