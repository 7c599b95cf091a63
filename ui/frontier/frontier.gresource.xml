<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/frontier">
    <file>ff-budget-button.ui</file>
    <file>ff-changes-button.ui</file>
    <file>ff-cost-card.ui</file>
    <file>ff-frontier-pane.ui</file>
    <file>ff-frontier-view.ui</file>
    <file>ff-lambda-slider.ui</file>
    <file>ff-no-result.ui</file>
    <file>ff-verify-button.ui</file>
    <file>ff-whole-bar.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
