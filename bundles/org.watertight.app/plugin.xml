<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.watertight.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.watertight.app.application" name="Watertight">
      <property name="appName" value="Watertight"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="windowImages" value="icons/tab.png,icons/watertight.png"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.watertight.app.perspective" name="Audit" class="org.watertight.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.watertight.app.welcome" name="Welcome" icon="icons/tab.png" class="org.watertight.app.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.watertight.app.labels" name="Labels" defaultHandler="org.watertight.app.AppHandler"/>
    <command id="org.watertight.app.manual" name="Manual" defaultHandler="org.watertight.app.AppHandler"/>
    <command id="org.watertight.app.help" name="Help on This Page" defaultHandler="org.watertight.app.AppHandler"/>
    <command id="org.watertight.app.numbers" name="Numbers" defaultHandler="org.watertight.app.AppHandler"/>
    <command id="org.watertight.app.reset" name="Reset" defaultHandler="org.watertight.app.AppHandler"/>
    <command id="org.watertight.app.welcome" name="Welcome" defaultHandler="org.watertight.app.AppHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <!-- A condition, which always holds, ranks these above Eclipse's own handlers. -->
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.watertight.app.AppHandler">
      <activeWhen><with variable="activeContexts"><instanceof value="java.util.Collection"/></with></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.preferences" class="org.watertight.app.AppHandler">
      <activeWhen><with variable="activeContexts"><instanceof value="java.util.Collection"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.watertight.ui.audits">
      <dynamic id="org.watertight.app.contextMenu" class="org.watertight.app.ContextMenu"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- No parent scheme: Eclipse's own keys would take Delete, Alt+Enter and more from the tables. -->
    <scheme id="org.watertight.app.keys" name="Watertight"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+N" commandId="org.watertight.ui.newAudit"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+O" commandId="org.watertight.ui.open"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+K" commandId="org.watertight.ui.comment"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+I" commandId="org.watertight.ui.import"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAll"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+R" commandId="org.watertight.ui.report"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView"><parameter id="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.navigator"/></key>
    <key schemeId="org.watertight.app.keys" sequence="M1+2" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+3" commandId="org.eclipse.ui.views.showView"><parameter id="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.findings"/></key>
    <key schemeId="org.watertight.app.keys" sequence="M1+4" commandId="org.eclipse.ui.views.showView"><parameter id="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.derivation"/></key>
    <key schemeId="org.watertight.app.keys" sequence="M1+5" commandId="org.eclipse.ui.views.showView"><parameter id="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.components"/></key>
    <key schemeId="org.watertight.app.keys" sequence="M1+L" commandId="org.watertight.ui.pageList"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+PAGE_DOWN" commandId="org.watertight.ui.nextPage"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+PAGE_UP" commandId="org.watertight.ui.previousPage"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+6" commandId="org.watertight.ui.portfolio"/>
    <key schemeId="org.watertight.app.keys" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow" commandId="org.watertight.app.help"/>
    <key schemeId="org.watertight.app.keys" sequence="F5" commandId="org.watertight.ui.refresh"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
  </extension>
</plugin>
