<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-scale</artifactId>
  <description>Estimators built on an M-scale: rho functions, S, tau and MM</description>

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
      <artifactId>lts-search</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-heuristics</artifactId>
      <!-- Not required: builds written for 1.0.0 get LTS and the leverage distances through this dependency. -->
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
