<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/plan">
    <file>ff-comparison-line.ui</file>
    <file>ff-comparison-page.ui</file>
    <file>ff-plan-page.ui</file>
    <file>ff-plan-pane.ui</file>
    <file>ff-reach-page.ui</file>
    <file>ff-widening-page.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
