ui_resources += gnome.compile_resources('ff-editor-resources', 'editor.gresource.xml',
  c_name: 'ff_editor')
