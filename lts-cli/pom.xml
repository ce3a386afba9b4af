<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>lts-cli</artifactId>
  <description>The command line</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-heuristics</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-exact</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-scale</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>runtime-modules</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/modules</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <stripVersion>true</stripVersion>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
