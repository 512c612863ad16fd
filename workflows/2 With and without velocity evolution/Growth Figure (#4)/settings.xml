<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="x_min" type="xstring" value=""/>
        <entry key="x_max" type="xstring" value=""/>
        <entry key="y_min" type="xstring" value=""/>
        <entry key="y_max" type="xstring" value=""/>
        <entry key="linear_time" type="xboolean" value="false"/>
        <entry key="log_time" type="xboolean" value="false"/>
        <entry key="x_label" type="xstring" value=""/>
        <entry key="y_label" type="xstring" value=""/>
        <entry key="population" type="xstring" value="cold"/>
        <entry key="albedo" type="xstring" value=""/>
        <entry key="colour_offset" type="xstring" value="0.2"/>
        <entry key="compare_from_au" type="xstring" value=""/>
        <entry key="compare_to_au" type="xstring" value=""/>
        <entry key="chart" type="xstring" value="growth"/>
        <entry key="annulus" type="xstring" value=""/>
        <entry key="time_yr" type="xstring" value=""/>
        <entry key="title" type="xstring" value=""/>
        <entry key="labels" type="xstring" value="Constant velocities; Evolving velocities"/>
        <entry key="format" type="xstring" value="svg"/>
        <entry key="width_px" type="xint" value="1200"/>
        <entry key="height_px" type="xint" value="800"/>
        <entry key="pdf_file" type="xstring" value=""/>
        <entry key="overwrite_pdf" type="xboolean" value="false"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Largest radius%%00010against time"/>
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
    <entry key="factory" type="xstring" value="org.planetesimal.knime.GrowthFigureNodeFactory"/>
    <entry key="node-name" type="xstring" value="Growth Figure"/>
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
        <config key="Survey"/>
        <config key="Further ensemble">
            <config key="port_0">
                <entry key="object_class" type="xstring" value="org.planetesimal.knime.EnsemblePortObject"/>
            </config>
        </config>
        <config key="Image"/>
    </config>
    <entry key="name" type="xstring" value="Growth Figure"/>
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
