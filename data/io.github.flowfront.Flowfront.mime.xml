<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-flowfront">
    <comment>Flowfront network</comment>
    <comment xml:lang="de">Flowfront-Netzwerk</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.flowfront.Flowfront"/>
    <glob pattern="*.flowfront"/>
  </mime-type>
</mime-info>
