<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.expressive</groupId>
    <artifactId>expressive-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>expressive-rbfn</artifactId>
  <name>Expressive timbre</name>
  <description>Learns an instrument's timbre with a radial basis function network, and keeps it true under changes of pitch and dynamic.</description>

  <properties>
    <module.name>dev.expressive.rbfn</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.expressive</groupId>
      <artifactId>expressive-sinusoidal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
