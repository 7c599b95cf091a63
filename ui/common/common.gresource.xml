<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/common">
    <file>ff-list-row.ui</file>
    <file>ff-row-list.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
