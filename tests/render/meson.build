render_support_lib = static_library('ff-render-support', 'render-support.c',
  dependencies: [render_dep, support_dep],
)
render_support_dep = declare_dependency(
  link_with: render_support_lib,
  dependencies: [render_dep, support_dep, m_dep],
)

foreach name : ['basics', 'pixels', 'plots', 'diagram', 'figure', 'animation', 'pages', 'tikz']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: render_support_dep),
    suite: 'render', env: test_env, protocol: 'tap', timeout: 300)
endforeach
test('draw',
  executable('test-draw', 'test-draw.c', dependencies: render_support_dep,
    c_args: '-DCLI_PATH="@0@"'.format(cli_exe.full_path())),
  depends: cli_exe, suite: 'render', env: test_env, protocol: 'tap', timeout: 300)
