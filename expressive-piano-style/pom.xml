<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.expressive</groupId>
    <artifactId>expressive-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>expressive-piano-style</artifactId>
  <name>Expressive piano style</name>
  <description>Data only: the style fitted to pianists. For non-commercial use, as its training data is.</description>

  <licenses>
    <license>
      <name>CC-BY-NC-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-nc-sa/4.0/</url>
    </license>
  </licenses>

  <properties>
    <module.name>dev.expressive.pianostyle</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.expressive</groupId>
      <artifactId>expressive-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>.</directory>
        <includes>
          <include>NOTICE</include>
        </includes>
        <targetPath>dev/expressive/pianostyle</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Maven Central asks for a Javadoc jar even where there is no code. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>notice-as-javadoc</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>javadoc</classifier>
              <classesDirectory>${project.build.outputDirectory}/dev/expressive/pianostyle</classesDirectory>
              <includes>
                <include>NOTICE</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
