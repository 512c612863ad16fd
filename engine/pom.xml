<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planetesimal</groupId>
    <artifactId>planetesimal</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>planetesimal-engine</artifactId>
  <name>Planetesimal engine</name>

  <properties>
    <batik.version>1.19</batik.version>
    <echarts.version>5.3.1</echarts.version>
    <selenium.version>4.53.0</selenium.version>
    <webjars.folder>${project.build.directory}/webjars/META-INF/resources/webjars</webjars.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>${batik.version}</version>
      <exclusions>
        <!-- For colour profiles and image filters, which no chart has. -->
        <exclusion>
          <groupId>org.apache.xmlgraphics</groupId>
          <artifactId>xmlgraphics-commons</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${webjars.folder}/echarts/${echarts.version}</directory>
        <targetPath>org/planetesimal/internal/charts/echarts</targetPath>
      </resource>
      <resource>
        <directory>${webjars.folder}/zrender/${echarts.version}</directory>
        <targetPath>org/planetesimal/internal/charts/zrender</targetPath>
      </resource>
      <resource>
        <directory>${project.build.directory}/batik/META-INF</directory>
        <targetPath>org/planetesimal/internal/charts/batik</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- The pages carry their chart library and its licence inside them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-chart-library</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                </artifactItem>
                <!-- Part of the ECharts script, under a licence of its own. -->
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>zrender</artifactId>
                  <version>${echarts.version}</version>
                </artifactItem>
                <!-- Its licence, which would clash with others' in a shaded jar's META-INF. -->
                <artifactItem>
                  <groupId>org.apache.xmlgraphics</groupId>
                  <artifactId>batik-svggen</artifactId>
                  <version>${batik.version}</version>
                  <outputDirectory>${project.build.directory}/batik</outputDirectory>
                </artifactItem>
              </artifactItems>
              <includes>**/echarts.common.min.js,**/LICENSE*,**/NOTICE</includes>
              <outputDirectory>${project.build.directory}/webjars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
