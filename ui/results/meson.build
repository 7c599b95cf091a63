ui_resources += gnome.compile_resources('results-resources', 'results.gresource.xml',
  c_name: 'ff_results',
)
