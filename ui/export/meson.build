ui_resources += gnome.compile_resources('ff-export-resources', 'export.gresource.xml',
  c_name: 'ff_export',
)
