app_sources += files(
  'ff-arrivals-page.c',
  'ff-comparison-line.c',
  'ff-comparison-page.c',
  'ff-plan-page.c',
  'ff-plan-pane.c',
  'ff-reach-page.c',
  'ff-shipments-page.c',
  'ff-summary-page.c',
  'ff-widening-page.c',
)
