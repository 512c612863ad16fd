<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planetesimal</groupId>
    <artifactId>planetesimal</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>planetesimal-knime-api</artifactId>
  <name>Planetesimal KNIME signatures</name>
  <description>
    Signatures of the KNIME 5.8 types that the plugin uses, so that it compiles without KNIME.
    Never shipped and never run; "native" stands for a body that is KNIME's. A test compiles the
    plugin against a real KNIME and requires the same class files.
  </description>
</project>
