<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-curves</artifactId>
  <description>Robust curves: nonlinear LTS and MM, and five shapes that need no start</description>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-search</artifactId>
    </dependency>
  </dependencies>
</project>
