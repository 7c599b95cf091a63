ui_resources += gnome.compile_resources('ff-canvas-resources', 'canvas.gresource.xml',
  c_name: 'ff_canvas')
