<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Builds and lints the examples together. None of them inherits from it: copy any one alone. -->
  <parent>
    <groupId>org.freefista</groupId>
    <artifactId>free-fista-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>free-fista-examples</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>problem-plugin</module>
    <module>family-plugin</module>
    <module>strategy-plugin</module>
    <module>plain-java</module>
    <module>guice-app</module>
    <module>gallery</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <configuration>
            <java>
              <includes>
                <include>**/src/**/*.java</include>
              </includes>
            </java>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-checkstyle-plugin</artifactId>
          <configuration>
            <sourceDirectories>
              <sourceDirectory>${project.basedir}</sourceDirectory>
            </sourceDirectories>
            <excludes>**/module-info.java</excludes>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
