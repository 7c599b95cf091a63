<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/canvas">
    <file>ff-arc-card.ui</file>
    <file>ff-canvas-pane.ui</file>
    <file>ff-find-bar.ui</file>
    <file>ff-rename-popover.ui</file>
    <file>style.css</file>
  </gresource>
  <gresource prefix="/io/github/flowfront/Flowfront/icons/scalable/actions">
    <file>ff-network-symbolic.svg</file>
    <file>ff-tool-arc-symbolic.svg</file>
    <file>ff-tool-node-symbolic.svg</file>
    <file>ff-tool-select-symbolic.svg</file>
  </gresource>
</gresources>
