<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.floorplan</groupId>
    <artifactId>floorplan-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>floorplan-specs-tla</artifactId>
  <description>Hand-written TLA+ models of floor control, findings and conformance tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.floorplan</groupId>
      <artifactId>floorplan-generated-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.floorplan</groupId>
      <artifactId>floorplan-checker</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
