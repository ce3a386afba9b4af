<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-glm</artifactId>
  <description>Robust generalised linear models: counts, yes or no, and amounts</description>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-search</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-heuristics</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
