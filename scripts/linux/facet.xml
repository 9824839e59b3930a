<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-facet">
    <comment>Facet scene</comment>
    <sub-class-of type="application/zip"/>
    <icon name="facet"/>
    <glob pattern="*.facet"/>
  </mime-type>
  <mime-type type="model/x-magicavoxel">
    <comment>MagicaVoxel model</comment>
    <icon name="facet"/>
    <glob pattern="*.vox"/>
    <magic>
      <match type="string" offset="0" value="VOX "/>
    </magic>
  </mime-type>
  <mime-type type="model/x-qubicle">
    <comment>Qubicle model</comment>
    <icon name="facet"/>
    <glob pattern="*.qb"/>
  </mime-type>
  <mime-type type="model/x-goxel">
    <comment>Goxel model</comment>
    <icon name="facet"/>
    <glob pattern="*.gox"/>
  </mime-type>
</mime-info>
