<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>reactor</artifactId>
    <version>1</version>
  </parent>
  <artifactId>unsafe-vendor</artifactId>
  <properties>
    <floorplan.specArtifact>dev.floorplan:floorplan-generated-runtime:${floorplan.version}</floorplan.specArtifact>
    <floorplan.changes>two-holders.floor</floorplan.changes>
    <!-- The others would only cost time. -->
    <floorplan.models>Arbitration</floorplan.models>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.floorplan</groupId>
        <artifactId>floorplan-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>check</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
