<?xml version="1.0" encoding="UTF-8"?>
<site>
  <!-- Version 0.0.0 stands for any. -->
  <feature id="org.planetesimal.feature" version="0.0.0">
    <category name="category"/>
  </feature>
  <category-def name="category" label="Planetesimal">
    <description>Nodes that simulate how small bodies grow into planets.</description>
  </category-def>
</site>
