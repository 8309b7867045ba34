<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.watertight.headless" label="Watertight commands and reports" version="0.2.0.qualifier" provider-name="Watertight">
  <plugin id="org.watertight.labels" version="0.0.0"/>
  <plugin id="org.watertight.model" version="0.0.0"/>
  <plugin id="org.watertight.analysis" version="0.0.0"/>
  <plugin id="org.watertight.presentation" version="0.0.0"/>
  <plugin id="org.watertight.store" version="0.0.0"/>
  <plugin id="org.watertight.exchange" version="0.0.0"/>
  <plugin id="org.watertight.report" version="0.0.0"/>
  <plugin id="org.watertight.cli" version="0.0.0"/>
  <!-- Nothing requires these by name, but the product needs them. -->
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
