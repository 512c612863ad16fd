<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planetesimal</groupId>
    <artifactId>planetesimal</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>planetesimal-update-site</artifactId>
  <packaging>pom</packaging>
  <name>Planetesimal update site</name>

  <properties>
    <site.zip>${project.build.directory}/${project.build.finalName}.zip</site.zip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.planetesimal</groupId>
      <artifactId>planetesimal-plugin</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.planetesimal</groupId>
      <artifactId>planetesimal-feature</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- The p2 publisher of Eclipse 2024-03, with what it needs to start. -->
            <id>publisher</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/publisher</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
              <artifactItems>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.19.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId><version>1.2.1000</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.app</artifactId><version>1.7.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.19.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin</artifactId><version>2.3.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin.equinox</artifactId><version>1.3.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.launcher</artifactId><version>1.6.700</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.11.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.security</artifactId><version>1.4.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator</artifactId><version>1.5.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator.manipulator</artifactId><version>2.3.200</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.artifact.repository</artifactId><version>1.5.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.core</artifactId><version>2.11.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.jarprocessor</artifactId><version>1.3.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata</artifactId><version>2.9.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata.repository</artifactId><version>1.5.300</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher</artifactId><version>1.9.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId><version>1.6.0</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.repository</artifactId><version>2.8.100</version></artifactItem>
                <artifactItem><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId><version>1.3.300</version></artifactItem>
                <artifactItem><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.10</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcpg-jdk18on</artifactId><version>1.77</version></artifactItem>
                <artifactItem><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.77</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></artifactItem>
                <artifactItem><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></artifactItem>
                <artifactItem><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>1.9</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant dir="src/main/p2" inheritAll="false">
                  <property name="build" value="${project.build.directory}"/>
                  <property name="version" value="${project.version}"/>
                  <property name="bundle" value="${org.planetesimal:planetesimal-plugin:jar}"/>
                  <property name="feature" value="${org.planetesimal:planetesimal-feature:jar}"/>
                  <property name="site" value="${site.zip}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <!-- It would look for main classes, and there are none. -->
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- After the zip is made, and still part of "mvn package". -->
            <phase>package</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <systemPropertyVariables>
                <site.zip>${site.zip}</site.zip>
                <site.version>${project.version}</site.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
