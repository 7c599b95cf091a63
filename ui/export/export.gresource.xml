<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/export">
    <file preprocess="xml-stripblanks">ff-export-dialog.ui</file>
    <file preprocess="xml-stripblanks">ff-export-form.ui</file>
    <file preprocess="xml-stripblanks">ff-export-viewer.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
