# In the order of the start page.
examples = ['paper']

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

compiled_schemas = gnome.compile_schemas(build_by_default: true,
  depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
install_subdir('icons', install_dir: datadir / 'icons' / 'hicolor', strip_directory: true)
