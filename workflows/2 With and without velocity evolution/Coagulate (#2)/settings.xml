<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="until_radius_km" type="xstring" value="1000"/>
        <entry key="until_mass_mearth" type="xstring" value=""/>
        <entry key="until_annuli" type="xstring" value="any"/>
        <entry key="until_time_yr" type="xstring" value="5e9"/>
        <entry key="accuracy" type="xstring" value="0.02"/>
        <entry key="mass_scheme" type="xstring" value="auto"/>
        <entry key="snapshots_per_decade" type="xstring" value="8"/>
        <entry key="snapshot_times_yr" type="xstring" value=""/>
        <entry key="stage" type="xstring" value="join"/>
        <entry key="collision_rate" type="xstring" value="spaute"/>
        <entry key="kernel_time_yr" type="xstring" value="1e6"/>
        <entry key="isolation" type="xboolean" value="true"/>
        <entry key="low_speed_cross_sections" type="xboolean" value="true"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Until 1000 km"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.planetesimal.knime.CoagulateNodeFactory"/>
    <entry key="node-name" type="xstring" value="Coagulate"/>
    <entry key="node-bundle-name" type="xstring" value="Planetesimal"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.planetesimal.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="The Planetesimal developers"/>
    <entry key="node-bundle-version" type="xstring" value="0.3.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Ensemble"/>
        <config key="Evolved ensemble"/>
    </config>
    <entry key="name" type="xstring" value="Coagulate"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
