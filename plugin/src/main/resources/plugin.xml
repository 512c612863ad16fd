<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category name="Planetesimal" path="/" level-id="planetesimal"
              description="Simulate how small bodies grow into planets."
              icon="org/planetesimal/knime/icons/category.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.InitialDistributionNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.CoagulateNodeFactory"
          after="org.planetesimal.knime.InitialDistributionNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.VelocityEvolveNodeFactory"
          after="org.planetesimal.knime.CoagulateNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.FragmentNodeFactory"
          after="org.planetesimal.knime.VelocityEvolveNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.AnalyseGrowthNodeFactory"
          after="org.planetesimal.knime.FragmentNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.CompareWithObservationsNodeFactory"
          after="org.planetesimal.knime.AnalyseGrowthNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.GrowthFigureNodeFactory"
          after="org.planetesimal.knime.CompareWithObservationsNodeFactory"/>
    <node category-path="/planetesimal" factory-class="org.planetesimal.knime.ParameterSweepNodeFactory"
          after="org.planetesimal.knime.GrowthFigureNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Planetesimal Ensemble" color="#0072b2"
              objectClass="org.planetesimal.knime.EnsemblePortObject"
              objectSerializer="org.planetesimal.knime.EnsemblePortObject$Serializer"
              specClass="org.planetesimal.knime.EnsemblePortObjectSpec"
              specSerializer="org.planetesimal.knime.EnsemblePortObjectSpec$Serializer"/>
  </extension>

  <extension point="org.knime.core.EarlyStartup">
    <provider class="org.planetesimal.knime.StartUp" startupStage="BEFORE_WFM_CLASS_LOADED"/>
  </extension>

  <extension point="org.knime.core.DataValueFormatter">
    <formatter formatterClass="org.planetesimal.knime.table.SixDigits"
               factoryClass="org.planetesimal.knime.table.SixDigits$Factory"/>
  </extension>

  <extension point="org.knime.core.DataValueRenderer">
    <dataValue valueClass="org.knime.core.data.DoubleValue">
      <renderer rendererFactoryClass="org.planetesimal.knime.table.ReadableNumbers" suggestAsDefault="false"/>
    </dataValue>
  </extension>
</plugin>
