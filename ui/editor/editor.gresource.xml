<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/editor">
    <file>ff-inspector.ui</file>
    <file>ff-preset-bar.ui</file>
    <file>ff-profile-editor.ui</file>
    <file>ff-table-view.ui</file>
    <file>ff-value-entry.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
