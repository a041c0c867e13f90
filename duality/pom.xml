<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>duality</artifactId>
  <description>Why an answer holds and how far: elimination, duals, sensitivity, conflicts, polyhedra and games.</description>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>simplex</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- A build that compiles no tests, as the launcher's does not, has no test jar to depend on. -->
    <profile>
      <id>sample-programs</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.farkas</groupId>
          <artifactId>simplex</artifactId>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
