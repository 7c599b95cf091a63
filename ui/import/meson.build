ui_resources += gnome.compile_resources('ff-import-resources', 'import.gresource.xml',
  c_name: 'ff_import',
)
