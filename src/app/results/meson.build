app_sources += files(
  'ff-playback.c',
)
