<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/results">
    <file>ff-budget-button.ui</file>
    <file>ff-changes-button.ui</file>
    <file>ff-flow-chart-view.ui</file>
    <file>ff-frontier-pane.ui</file>
    <file>ff-frontier-view.ui</file>
    <file>ff-lambda-slider.ui</file>
    <file>ff-no-result.ui</file>
    <file>ff-playback-bar.ui</file>
    <file>ff-routes-pane.ui</file>
    <file>ff-row-list.ui</file>
    <file>ff-row.ui</file>
    <file>ff-time-space-area.ui</file>
    <file>ff-time-space-view.ui</file>
    <file>ff-trace-pane.ui</file>
    <file>ff-verify-button.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
