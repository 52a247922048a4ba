<?xml version="1.0" encoding="UTF-8"?>
<!-- The lists of services of all jars, merged, so that a command need not open each jar to find them. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>launcher</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <containerDescriptorHandlers>
    <containerDescriptorHandler>
      <handlerName>metaInf-services</handlerName>
    </containerDescriptorHandler>
  </containerDescriptorHandlers>
  <dependencySets>
    <!-- Problems are listed, and shown in the demo, in this order. A repeated entry counts once. -->
    <dependencySet>
      <includes><include>*:free-fista-problems-regression</include></includes>
      <unpack>true</unpack>
      <unpackOptions><includes><include>META-INF/services/*</include></includes></unpackOptions>
    </dependencySet>
    <dependencySet>
      <includes><include>*:free-fista-problems-logistic</include></includes>
      <unpack>true</unpack>
      <unpackOptions><includes><include>META-INF/services/*</include></includes></unpackOptions>
    </dependencySet>
    <dependencySet>
      <includes><include>*:free-fista-problems-imaging</include></includes>
      <unpack>true</unpack>
      <unpackOptions><includes><include>META-INF/services/*</include></includes></unpackOptions>
    </dependencySet>
    <dependencySet>
      <unpack>true</unpack>
      <unpackOptions><includes><include>META-INF/services/*</include></includes></unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
