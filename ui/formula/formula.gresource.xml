<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/flowfront/Flowfront/formula">
    <file preprocess="xml-stripblanks">ff-formula-bar.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
