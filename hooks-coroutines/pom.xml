<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hookline</groupId>
    <artifactId>hookline</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hooks-coroutines</artifactId>
  <name>Hookline coroutines</name>
  <description>Hooks on Kotlin coroutines and flows.</description>

  <properties>
    <module.name>dev.hookline.coroutines</module.name>
    <docs.signatures>dokka-base</docs.signatures>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.hookline</groupId>
      <artifactId>hooks-core</artifactId>
    </dependency>
    <!--
      Maven takes the version that is nearest to the user's project, and ours are the oldest that work.
      So kotlin-stdlib and kotlinx-coroutines-core-jvm come one step further off, through these two,
      and the newer ones that the project, Kotest or Ktor ask for win.
    -->
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-coroutines-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-html-jvm</artifactId>
    </dependency>
    <dependency>
      <groupId>io.kotest</groupId>
      <artifactId>kotest-runner-junit5-jvm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.kotest</groupId>
      <artifactId>kotest-assertions-core-jvm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlinx</groupId>
      <artifactId>kotlinx-coroutines-test-jvm</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>app.cash.turbine</groupId>
      <artifactId>turbine-jvm</artifactId>
      <version>1.2.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
