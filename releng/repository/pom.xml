<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rungsmith</groupId>
    <artifactId>rungsmith</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.rungsmith.repository</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Rungsmith p2 repository</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Rungsmith</repositoryName>
          <!-- So that installing needs no other site. -->
          <includeAllDependencies>true</includeAllDependencies>
          <!-- releng/package zips it, with the licences. -->
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
