<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.farkas</groupId>
    <artifactId>farkas-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>integer</artifactId>
  <description>Integer programs: branch-and-bound, Gomory's cutting planes, branch-and-cut.</description>

  <dependencies>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>simplex</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.farkas</groupId>
      <artifactId>graph</artifactId>
    </dependency>
  </dependencies>
</project>
