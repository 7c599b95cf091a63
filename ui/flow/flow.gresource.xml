<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/flow">
    <file>ff-flow-chart-view.ui</file>
    <file>ff-playback-bar.ui</file>
    <file>ff-routes-pane.ui</file>
    <file>ff-time-slider.ui</file>
    <file>ff-time-space-area.ui</file>
    <file>ff-time-space-view.ui</file>
    <file>ff-trace-pane.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
