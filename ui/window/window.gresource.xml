<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/window">
    <file>about.ui</file>
    <file>ff-scenario-bar.ui</file>
    <file>ff-window.ui</file>
    <file>ff-workbench.ui</file>
    <file>help.ui</file>
    <file>style.css</file>
    <file>warnings.ui</file>
  </gresource>
</gresources>
