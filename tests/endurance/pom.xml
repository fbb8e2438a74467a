<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubwright</groupId>
    <artifactId>stubwright-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>stubwright-endurance</artifactId>
  <name>Stubwright endurance</name>
  <description>Tests a generated client under huge bodies and heavy load. Run it with .ci/endurance.</description>

  <dependencies>
    <dependency>
      <groupId>dev.stubwright</groupId>
      <artifactId>stubwright-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stubwright</groupId>
      <artifactId>stubwright-runtime</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.stubwright</groupId>
      <artifactId>stubwright-okhttp</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that this build makes the processor first. -->
    <dependency>
      <groupId>dev.stubwright</groupId>
      <artifactId>stubwright-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For the loopback server's HTTP/2. -->
    <dependency>
      <groupId>com.twitter</groupId>
      <artifactId>hpack</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>dev.stubwright</groupId>
                  <artifactId>stubwright-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- In so small a heap, G1 takes a seventh of the time. The serial collector must compact fully, or it counts
               up to 2 MB of dead objects as used. -->
          <argLine>-Xmx64m -XX:+UseSerialGC -XX:MarkSweepDeadRatio=0 -XX:+ExitOnOutOfMemoryError</argLine>
          <failIfNoSpecifiedTests>true</failIfNoSpecifiedTests>
          <!-- One class's threads and garbage must not count against the next. -->
          <reuseForks>false</reuseForks>
        </configuration>
        <executions>
          <execution>
            <id>jdk-25</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <jvm>${env.JDK25_HOME}/bin/java</jvm>
              <excludedGroups>platform-load</excludedGroups>
              <reportNameSuffix>jdk-25</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
