<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.expressive</groupId>
    <artifactId>expressive-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>expressive-sinusoidal</artifactId>
  <name>Expressive audio engine</name>
  <description>Turns a recording into a performance, and a changed performance into sound.</description>

  <properties>
    <module.name>dev.expressive.sinusoidal</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.expressive</groupId>
      <artifactId>expressive-core</artifactId>
    </dependency>
    <!-- A user who wants AAC or Opus adds these. -->
    <dependency>
      <groupId>com.tianscar.javasound</groupId>
      <artifactId>javasound-aac</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.github.jaredmdobson</groupId>
      <artifactId>concentus</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
