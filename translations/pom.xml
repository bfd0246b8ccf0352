<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rungsmith</groupId>
    <artifactId>rungsmith</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>translations</artifactId>
  <packaging>pom</packaging>

  <!-- The platform's everyday menu items and buttons, for the stand-alone product. -->
  <modules>
    <module>org.rungsmith.zh.ide</module>
    <module>org.rungsmith.zh.jface</module>
    <module>org.rungsmith.zh.views</module>
    <module>org.rungsmith.zh.workbench</module>
  </modules>
</project>
