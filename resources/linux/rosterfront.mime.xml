<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rosterfront">
    <comment>Rosterfront project</comment>
    <comment xml:lang="de">Rosterfront-Projekt</comment>
    <comment xml:lang="es">Proyecto de Rosterfront</comment>
    <comment xml:lang="zh_CN">Rosterfront 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="rosterfront"/>
    <glob pattern="*.rosterfront"/>
  </mime-type>
</mime-info>
