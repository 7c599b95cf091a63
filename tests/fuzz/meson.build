# fuzz-NAME.c is a target, corpus/NAME holds its seeds and past findings, and NAME.dict is its
# optional dictionary. Every build replays the corpus as a test; -Dfuzz=true also links libFuzzer.
fuzz_names = [
  'csv',
  'formula',
  'dimacs',
  'gmns',
  'graphml',
  'json',
  'network',
  'profile',
  'result',
  'tntp',
  'wkt',
  'workbook',
]

foreach name : fuzz_names
  source = 'fuzz-' + name + '.c'
  test('replay-' + name,
    executable('replay-' + name, source, 'replay.c', dependencies: [io_dep, support_dep]),
    env: test_env, suite: 'fuzz', protocol: 'tap', timeout: 300)
  if get_option('fuzz')
    executable('fuzz-' + name, source,
      dependencies: [io_dep, support_dep], link_args: '-fsanitize=fuzzer')
  endif
endforeach
