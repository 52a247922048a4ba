<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.freefista</groupId>
    <artifactId>free-fista-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>free-fista-problems-imaging</artifactId>
  <name>Free-FISTA imaging</name>
  <description>Image files, blurs, wavelets and inpainting.</description>

  <properties>
    <module.name>org.freefista.imaging</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.freefista</groupId>
      <artifactId>free-fista-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.10</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <!-- JLargeArrays passes its test library on to its users. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- The tests have ImageJ itself open our files and write stacks. -->
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
      <version>1.54p</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.freefista</groupId>
      <artifactId>free-fista-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.freefista</groupId>
      <artifactId>free-fista-solvers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
