<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planetesimal</groupId>
    <artifactId>planetesimal</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>planetesimal-plugin</artifactId>
  <name>Planetesimal KNIME plugin</name>

  <dependencies>
    <dependency>
      <groupId>org.planetesimal</groupId>
      <artifactId>planetesimal-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.planetesimal</groupId>
      <artifactId>planetesimal-knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- So that the classes are just those that javac makes against a real KNIME. -->
          <createMissingPackageInfoClass>false</createMissingPackageInfoClass>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- JFreeChart is under the LGPL, so it stays a jar of its own that a user can replace. -->
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>jfreechart</includeArtifactIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.outputDirectory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Else a second build would shade the shaded jar, and keep its old engine. -->
          <forceCreation>true</forceCreation>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>org.planetesimal.knime;singleton:=true</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-Name>Planetesimal</Bundle-Name>
              <Bundle-Vendor>The Planetesimal developers</Bundle-Vendor>
              <Bundle-License>MIT,LGPL-2.1-or-later,Apache-2.0,OFL-1.1</Bundle-License>
              <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
              <Bundle-ClassPath>.,lib/jfreechart.jar</Bundle-ClassPath>
              <Require-Bundle>org.knime.core;bundle-version="[5.8.0,6.0.0)",org.knime.core.ui;bundle-version="[5.8.0,6.0.0)",org.knime.ext.svg;bundle-version="[5.6.0,6.0.0)",org.apache.commons.math3;bundle-version="[3.4.1,4.0.0)"</Require-Bundle>
              <Import-Package>org.apache.commons.logging</Import-Package>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <!-- KNIME ships Commons Math and Logging, and Batik with its SVG bundle, but nothing that writes a PDF. -->
                <includes>
                  <include>org.planetesimal:*</include>
                  <include>org.apache.pdfbox:*</include>
                  <include>de.rototor.pdfbox:*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>org.planetesimal:planetesimal-engine</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.apache.pdfbox:*</artifact>
                  <excludes>
                    <exclude>META-INF/**</exclude>
                    <!-- A megabyte of tables for East Asian encodings; ours is Identity-H. -->
                    <exclude>%regex[org/apache/fontbox/cmap/(?!Identity-)[^.]+]</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>de.rototor.pdfbox:*</artifact>
                  <excludes>
                    <exclude>META-INF/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE</resource>
                  <file>${project.basedir}/../LICENSE</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
