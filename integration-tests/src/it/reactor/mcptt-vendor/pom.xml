<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>reactor</artifactId>
    <version>1</version>
  </parent>
  <artifactId>mcptt-vendor</artifactId>
  <properties>
    <!-- Compiling all of floor control once more would only cost time. -->
    <maven.main.skip>true</maven.main.skip>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.floorplan</groupId>
        <artifactId>floorplan-maven-plugin</artifactId>
        <configuration>
          <specArtifact>dev.floorplan:floorplan-generated-runtime:${floorplan.version}</specArtifact>
          <changes>
            <change>changes/idle-hint.floor</change>
          </changes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
