<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stubwright</groupId>
    <artifactId>stubwright-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>stubwright-runtime</artifactId>
  <name>Stubwright runtime</name>
  <description>What generated clients run on: it writes requests, sends them and reads responses.</description>

  <properties>
    <maven.install.skip>false</maven.install.skip>
    <maven.deploy.skip>false</maven.deploy.skip>
    <!-- With its dependencies the jar stays under 1.25 MB, so stack traces name classes and methods but not lines.
         To get them in a build of your own, give -Dmaven.compiler.debuglevel=source,lines. -->
    <maven.compiler.debuglevel>none</maven.compiler.debuglevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <!-- Only to compile the two readers through which a user's own mapper hands over exact numbers. -->
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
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
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- Some of these are exported to the processor, which the plugin takes for API. -->
          <excludePackageNames>dev.stubwright.internal.*</excludePackageNames>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Otherwise each place that joins strings makes a class the first time it runs, which slows a start. -->
          <compilerArgs combine.children="append">
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <!-- The loopback server and the suites that every transport must pass, for other modules' tests. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <archive>
                <addMavenDescriptor>false</addMavenDescriptor>
              </archive>
              <!-- These only tell this module's own compiler about nulls. -->
              <excludes>
                <exclude>dev/stubwright/internal/*/package-info.class</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Even under maven.test.skip, or the modules that depend on it could not be resolved. -->
              <skip>false</skip>
              <includes>
                <include>dev/stubwright/loopback/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Holds the code to what Android 14 has. What is ignored is loaded only on demand; LimitedModulesTest shows that. -->
    <profile>
      <id>android</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>animal-sniffer-maven-plugin</artifactId>
            <configuration>
              <ignores>
                <ignore>java.net.http.*</ignore>
                <ignore>java.lang.System.Logger*</ignore>
                <ignore>java.lang.System$Logger*</ignore>
                <ignore>javax.xml.stream.*</ignore>
              </ignores>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
