app_sources += files(
  'ff-example-card.c',
  'ff-recent-list.c',
  'ff-start-page.c',
)
