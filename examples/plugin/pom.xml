<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1</version>
  <description>Adds a command, a format, an effect, a component, a tool and a panel to Facet</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
  </properties>

  <dependencies>
    <!-- Facet brings it when it loads the jar. A plug-in with no tool and no panel needs only facet-model. -->
    <dependency>
      <groupId>facet</groupId>
      <artifactId>facet-app</artifactId>
      <version>0.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>example-plugin</finalName>
  </build>
</project>
