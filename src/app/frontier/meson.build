app_sources += files(
  'ff-budget-button.c',
  'ff-changes-button.c',
  'ff-cost-card.c',
  'ff-frontier-pane.c',
  'ff-frontier-view.c',
  'ff-lambda-slider.c',
  'ff-no-result.c',
  'ff-verify-button.c',
  'ff-whole-bar.c',
)
