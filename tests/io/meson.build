io_support_dep = declare_dependency(
  link_with: static_library('ff-io-support', 'io-support.c',
    dependencies: [io_dep, support_dep, json_dep]),
  dependencies: [io_dep, support_dep, json_dep],
)

foreach name : ['added-members', 'bad-networks', 'csv-writer', 'json', 'network-file', 'read',
  'scenario-file', 'text']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: io_support_dep),
    suite: 'io', env: test_env, protocol: 'tap', timeout: 300)
endforeach

test('save',
  executable('test-save', 'test-save.c',
    link_args: '-Wl,--wrap=ff_descriptor_open_unnamed', dependencies: io_support_dep),
  suite: 'io', env: test_env, protocol: 'tap', timeout: 300)
