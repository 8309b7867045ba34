<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="command" point="org.eclipse.core.runtime.applications">
    <application><run class="org.watertight.floor.EmptyCommand"/></application>
  </extension>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.watertight.floor.EmptyWorkbench"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.watertight.floor.workbench" name="Empty">
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.watertight.floor.perspective" name="Empty" class="org.watertight.floor.EmptyWorkbench"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.watertight.floor.Probe"/>
  </extension>
</plugin>
