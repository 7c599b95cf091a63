<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="flowfront">
  <schema id="io.github.flowfront.Flowfront" path="/io/github/flowfront/Flowfront/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="live-solving" type="b">
      <default>true</default>
      <summary>Whether an edit solves the network again</summary>
    </key>
  </schema>
</schemalist>
