<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-model</artifactId>
  <description>From a table and a formula to a fitted model: reweighting, inference, diagnostics, MCD</description>

  <properties>
    <test.jit>${jit.quickUnlessFull}</test.jit>
    <!-- Every later module waits for this one, so its tests get the other core too. -->
    <forkCount>${forks.unlessFull}</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-api</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-table</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-linalg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-heuristics</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-scale</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-curves</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-glm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-exact</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
