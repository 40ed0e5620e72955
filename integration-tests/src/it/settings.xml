<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes what the outer build has downloaded from its local repository, and only the rest from the network. -->
<settings>
  <profiles>
    <profile>
      <id>outer</id>
      <repositories>
        <repository>
          <id>outer</id>
          <url>${outer.url}</url>
          <releases><checksumPolicy>ignore</checksumPolicy><updatePolicy>always</updatePolicy></releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>outer</id>
          <url>${outer.url}</url>
          <releases><checksumPolicy>ignore</checksumPolicy><updatePolicy>always</updatePolicy></releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>outer</activeProfile>
  </activeProfiles>
</settings>
