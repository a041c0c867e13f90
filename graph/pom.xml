<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>graph</artifactId>
  <description>Shortest paths, flows, assignment and matching, each with its dual proof.</description>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>solver-api</artifactId>
    </dependency>
    <!-- The tests compare each method with its linear program. -->
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>simplex</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
