# Each folder lists its templates and styles in FOLDER.gresource.xml.
ui_resources = []
foreach folder : ['canvas', 'common', 'editor', 'export', 'flow', 'formula', 'frontier', 'import',
  'plan', 'start', 'window']
  ui_resources += gnome.compile_resources(folder + '-resources', folder / folder + '.gresource.xml',
    source_dir: folder,
    c_name: 'ff_' + folder,
  )
endforeach
