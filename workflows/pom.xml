<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.planetesimal</groupId>
    <artifactId>planetesimal</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>planetesimal-workflows</artifactId>
  <packaging>pom</packaging>
  <name>Planetesimal example workflows</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- A .knwf is a zip of the workflow's folder. -->
                <macrodef name="knwf">
                  <attribute name="workflow"/>
                  <sequential>
                    <delete file="${project.build.directory}/@{workflow}.knwf" quiet="true"/>
                    <zip destfile="${project.build.directory}/@{workflow}.knwf" encoding="UTF-8">
                      <zipfileset dir="${project.basedir}/@{workflow}" prefix="@{workflow}"/>
                    </zip>
                  </sequential>
                </macrodef>
                <knwf workflow="1 Pluto in the Kuiper Belt"/>
                <knwf workflow="2 With and without velocity evolution"/>
                <knwf workflow="3 Embryos at 1 AU"/>
                <knwf workflow="4 Which discs make Pluto"/>
                <knwf workflow="5 Exact kernels"/>
                <knwf workflow="6 A loop over the disc mass"/>
                <knwf workflow="7 Pluto with strong and weak ice"/>
                <knwf workflow="8 A debris ring brightens and fades"/>
                <knwf workflow="9 What made the cold Kuiper Belt"/>
                <knwf workflow="10 A wave of growth crosses a disc"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
