<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/import">
    <file preprocess="xml-stripblanks">ff-import-choice.ui</file>
    <file preprocess="xml-stripblanks">ff-import-dialog.ui</file>
    <file preprocess="xml-stripblanks">ff-import-form.ui</file>
    <file preprocess="xml-stripblanks">ff-update-dialog.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
