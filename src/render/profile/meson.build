render_sources += files('ff-profile-chart.c', 'ff-profile-painter.c')
