<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lts</groupId>
    <artifactId>lts-parent</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>lts-dist</artifactId>
  <description>The archive and the jlink image, and the tests of the product as a whole</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <licenses>${project.build.directory}/licenses</licenses>
    <test.jit>${jit.quick}</test.jit>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lts</groupId>
      <artifactId>lts-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <!-- Gathers the notices that the libraries' jars hold. src/main/licenses has those of the jars that hold none. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <includeScope>runtime</includeScope>
          <includes>**/*LICENSE*,**/*NOTICE*</includes>
          <fileMappers>
            <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
          </fileMappers>
          <overWriteReleases>true</overWriteReleases>
          <silent>true</silent>
        </configuration>
        <executions>
          <execution>
            <id>notices-of-jars</id>
            <phase>package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <excludeGroupIds>lts</excludeGroupIds>
              <outputDirectory>${licenses}</outputDirectory>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <stripVersion>true</stripVersion>
              <stripType>true</stripType>
            </configuration>
          </execution>
          <execution>
            <id>notices-of-echarts</id>
            <phase>package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>lts-io</includeArtifactIds>
              <outputDirectory>${licenses}/echarts</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <configuration>
          <descriptors>src/main/assembly/archive.xml</descriptors>
          <finalName>lts-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <build>
        <plugins>
          <!-- Builds copies of the examples against the artifacts of this build, for the integration tests to run. -->
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <skipInstallation>${skipITs}</skipInstallation>
              <skipInvocation>${skipITs}</skipInvocation>
              <scope>test</scope>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
              <settingsFile>src/test/resources/settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <projectsDirectory>../examples</projectsDirectory>
              <cloneProjectsTo>${project.build.directory}/examples</cloneProjectsTo>
              <streamLogsOnFailures>true</streamLogsOnFailures>
              <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
              <properties>
                <lts.version>${project.version}</lts.version>
              </properties>
            </configuration>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- A folder that runs without an installed Java: target/image/bin/lts. -->
    <profile>
      <id>jlink</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property name="image" location="${project.build.directory}/image"/>
                    <delete dir="${image}"/>
                    <exec executable="${java.home}/bin/jlink" failonerror="true">
                      <arg value="--module-path"/>
                      <arg path="../lts-cli/target/modules:../lts-cli/target/lts-cli-${project.version}.jar"/>
                      <arg line="--add-modules lts.cli,lts.heuristics,lts.exact,lts.scale,lts.sparse,lts.curves,lts.glm,jdk.incubator.vector,jdk.charsets"/>
                      <!-- What the drivers of databases use. -->
                      <arg line="--add-modules java.sql.rowset,java.security.jgss,jdk.crypto.ec,jdk.net,jdk.unsupported"/>
                      <arg line="--no-header-files --no-man-pages --output"/>
                      <arg value="${image}"/>
                    </exec>
                    <!-- An image has no shared class archive of its own. -->
                    <exec executable="${image}/bin/java" failonerror="true">
                      <arg line="-Xshare:dump -Xlog:disable"/>
                    </exec>
                    <copy todir="${image}/bin">
                      <fileset dir="../lts-cli/src/main/bin"/>
                    </copy>
                    <copy todir="${image}/licenses">
                      <fileset dir="src/main/licenses"/>
                      <fileset dir="${licenses}"/>
                    </copy>
                    <chmod dir="${image}/bin" includes="lts,lts-share-classes" perm="755"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <lts.image>${project.build.directory}/image</lts.image>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
