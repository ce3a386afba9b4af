<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-search</artifactId>
  <description>The search that every estimator shares, its starts, and the toolkit for solver authors</description>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-api</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-linalg</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
