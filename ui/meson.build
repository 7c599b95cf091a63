# Each folder adds its compiled templates and styles.
ui_resources = []
subdir('canvas')
subdir('editor')
subdir('export')
subdir('import')
subdir('results')
subdir('window')
