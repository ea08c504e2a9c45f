<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.expressive</groupId>
    <artifactId>expressive-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>expressive-emt</artifactId>
  <name>Expressive musical terms</name>
  <description>Synthesises, learns and recognises expressive musical terms.</description>

  <properties>
    <module.name>dev.expressive.emt</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.expressive</groupId>
      <artifactId>expressive-core</artifactId>
    </dependency>
    <dependency>
      <groupId>tw.edu.ntu.csie</groupId>
      <artifactId>libsvm</artifactId>
      <version>3.35</version>
    </dependency>
  </dependencies>
</project>
