<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>lts-io</artifactId>
  <description>Tables in; models, text, JSON and HTML reports out</description>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-model</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-heuristics</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
