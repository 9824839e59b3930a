<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>facet</groupId>
    <artifactId>facet</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>facet-model</artifactId>
  <description>The document, parameters, commands, voxels, meshing and file formats</description>

  <dependencies>
    <dependency>
      <groupId>facet</groupId>
      <artifactId>facet-shaders</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
      <version>1.10.8</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>net.kyori</groupId>
      <artifactId>adventure-nbt</artifactId>
      <version>4.24.0</version>
    </dependency>
  </dependencies>
</project>
