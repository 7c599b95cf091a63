<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/start">
    <file>ff-example-card.ui</file>
    <file>ff-recent-list.ui</file>
    <file>ff-start-page.ui</file>
  </gresource>
</gresources>
