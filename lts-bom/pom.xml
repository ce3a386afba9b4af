<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- No parent: its versions of other libraries would be forced on whoever imports this. -->
  <groupId>lts</groupId>
  <artifactId>lts-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of the lts modules</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-linalg</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-heuristics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-exact</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-scale</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>lts</groupId>
        <artifactId>lts-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <!-- Only so that 'mvn spotless:apply' works across the whole build. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
