<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-testkit</artifactId>
  <description>The conformance suite for any solver, and the papers' data generators</description>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
