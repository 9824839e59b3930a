<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>facet</groupId>
    <artifactId>facet</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>facet-shaders</artifactId>
  <description>GLSL: passes, stock materials and the include library</description>
</project>
