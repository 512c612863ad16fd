<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs Eclipse's p2 publisher in an Equinox of its own. The pom supplies the properties and jars. -->
<project name="update-site" default="zip">
  <property name="work" location="${build}/p2"/>
  <property name="repository" location="${build}/repository"/>
  <!-- p2 encodes these itself. -->
  <property name="repository.url" value="file:${repository}"/>
  <property name="category.url" value="file:${basedir}/category.xml"/>

  <macrodef name="publish">
    <attribute name="application"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${work}/plugins/org.eclipse.equinox.launcher_0.0.0.jar" dir="${work}" fork="true"
            failonerror="true" timeout="300000">
        <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
        <sysproperty key="osgi.bundles" value="${bundles}"/>
        <arg line="-nosplash -consoleLog -application org.eclipse.equinox.p2.publisher.@{application}"/>
        <arg value="-configuration"/>
        <arg file="${work}/configuration"/>
        <arg value="-data"/>
        <arg file="${work}/data"/>
        <arg value="-metadataRepository"/>
        <arg value="${repository.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="zip">
    <delete dir="${work}"/>
    <delete dir="${repository}"/>
    <copy file="${bundle}" tofile="${work}/source/plugins/org.planetesimal.knime_${version}.jar"/>
    <copy file="${feature}" tofile="${work}/source/features/org.planetesimal.feature_${version}.jar"/>
    <!-- Equinox finds bundles by name among files called plugins/name_version.jar. -->
    <copy todir="${work}/plugins">
      <fileset dir="${build}/publisher"/>
      <globmapper from="*.jar" to="*_0.0.0.jar"/>
    </copy>
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${build}/publisher" excludes="*.osgi.jar *.launcher.jar"/>
      <firstmatchmapper>
        <regexpmapper from="([^/]+\.(scr|common|registry|app))\.jar$$" to="\1@2:start" handledirsep="true"/>
        <regexpmapper from="([^/]+)\.jar$$" to="\1" handledirsep="true"/>
      </firstmatchmapper>
    </pathconvert>

    <publish application="FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName Planetesimal -artifactRepositoryName Planetesimal"/>
      <arg value="-artifactRepository"/>
      <arg value="${repository.url}"/>
      <arg value="-source"/>
      <arg file="${work}/source"/>
    </publish>
    <!-- Without a qualifier, the category's id would begin with this machine's path. -->
    <publish application="CategoryPublisher">
      <arg line="-categoryQualifier org.planetesimal"/>
      <arg value="-categoryDefinition"/>
      <arg value="${category.url}"/>
    </publish>

    <delete file="${site}"/>
    <zip destfile="${site}" basedir="${repository}"/>
  </target>
</project>
