# In the order of the start page.
examples = ['paper', 'hazardous-freight', 'evacuation', 'rush-hour',
  'transportation', 'assignment', 'production', 'quickest-evacuation', 'turbine-blades']

example_entries = ''
foreach name : examples
  example_entries += '<file>examples/@0@.flowfront</file>'.format(name)
  install_data('examples' / name + '.flowfront', install_dir: pkgdatadir / 'examples')
endforeach
data_resources = gnome.compile_resources('ff-data-resources',
  configure_file(input: 'data.gresource.xml.in', output: 'data.gresource.xml',
    configuration: {'EXAMPLES': example_entries}),
  c_name: 'ff_data',
)

configure_file(output: 'examples-config.h',
  configuration: {'FF_EXAMPLES': '"@0@"'.format(' '.join(examples))})

# The program also has a compiled schema of its own, so that it runs under any prefix.
compiled_schemas = custom_target('schema',
  input: app_id + '.gschema.xml',
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir', '@OUTDIR@',
    meson.current_source_dir()],
  install: true,
  install_dir: pkgdatadir,
)
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
install_subdir('icons', install_dir: datadir / 'icons' / 'hicolor', strip_directory: true)
install_man('man/flowfront.1', 'man/flowfront-cli.1')
install_data(app_id + '.mime.xml', rename: app_id + '.xml',
  install_dir: datadir / 'mime' / 'packages')

desktop_file = i18n.merge_file(
  type: 'desktop',
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)
metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)

meson.add_install_script('refresh-caches.sh', datadir)
