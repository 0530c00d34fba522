<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.treesweep</groupId>
    <artifactId>treesweep</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>treesweep-extension</artifactId>
  <description>A worked example of a user's jar, which adds an algorithm to each family, and a generator.</description>

  <dependencies>
    <dependency>
      <groupId>org.treesweep</groupId>
      <artifactId>treesweep-algorithms</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>extension</finalName>
  </build>
</project>
