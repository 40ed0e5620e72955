<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>reactor</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>mcptt-vendor</module>
    <module>standard</module>
    <module>vendor</module>
    <module>gated</module>
    <module>since-release</module>
    <module>since-folder</module>
    <module>since-checkout</module>
    <module>unsafe-vendor</module>
    <module>two-specs</module>
    <module>on-second-spec</module>
    <module>faulty</module>
    <module>skipped</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.floorplan</groupId>
        <artifactId>floorplan-maven-plugin</artifactId>
        <version>${floorplan.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
    </plugins>
  </build>
</project>
