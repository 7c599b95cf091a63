
# Only the last step needs LEMON and a C++ compiler.
bench_solver_lib = static_library('bench-solver', 'bench-solver.c', 'rival.c',
  dependencies: [support_dep, io_dep])
if get_option('bench')
  add_languages('cpp', native: false)
  executable('bench-solver', 'lemon.cc',
    objects: bench_solver_lib.extract_all_objects(recursive: false),
    cpp_args: ['-DNDEBUG', '-Wno-maybe-uninitialized'],
    dependencies: [support_dep, io_dep, dependency('lemon', include_type: 'system')])
endif
executable('bench-plot', 'bench-plot.c', 'frames.c', dependencies: render_support_dep)
executable('bench-diagram', 'bench-diagram.c', 'frames.c',
  dependencies: [render_support_dep, io_dep])
executable('bench-paint', 'bench-paint.c', 'frames.c',
  dependencies: [support_dep, io_dep, render_dep])
executable('bench-window', 'bench-window.c', link_with: windows_lib, dependencies: harness_dep)
executable('bench-editor', 'bench-editor.c', dependencies: harness_dep)
# Debian's own Python is the one that has its SciPy.
executable('bench-whole', 'bench-whole.c',
  c_args: [
    '-DPYTHON="/usr/bin/python3"',
    '-DBASELINE="@0@"'.format(meson.current_source_dir() / 'epsilon-constraint.py'),
  ],
  dependencies: [whole_support_dep, io_dep])
