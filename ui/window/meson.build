ui_resources += gnome.compile_resources('ff-window-resources', 'window.gresource.xml',
  c_name: 'ff_window',
)
