<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.watertight.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.watertight.app.application" name="Watertight">
      <property name="appName" value="Watertight"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="windowImages" value="platform:/plugin/org.watertight.ui/icons/audit.svg"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.watertight.app.perspective" name="Audit" class="org.watertight.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.watertight.ui.newAudit" label="New Audit…" mnemonic="N"/>
        <command commandId="org.watertight.ui.import" label="Import Table…" mnemonic="I"/>
        <command commandId="org.watertight.ui.export" label="Export Table…" mnemonic="E"/>
        <command commandId="org.watertight.ui.request" label="Data Request…" mnemonic="D"/>
        <separator name="file2" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="file6" visible="true"/>
        <command commandId="org.watertight.ui.report" label="Report…" mnemonic="R"/>
        <command commandId="org.watertight.ui.firm" label="Your Firm…" mnemonic="F"/>
        <separator name="file8" visible="true"/>
        <command commandId="org.watertight.ui.switch" label="Switch Workspace…" mnemonic="W"/>
        <command commandId="org.watertight.ui.author" label="Your Name…" mnemonic="Y"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
      </menu>
      <menu id="audit" label="Audit" mnemonic="A">
        <command commandId="org.watertight.ui.duplicate" label="Duplicate" mnemonic="u"/>
        <command commandId="org.watertight.ui.rollForward" label="Roll Forward…" mnemonic="F"/>
        <command commandId="org.watertight.ui.addUp" label="Add Up…" mnemonic="A"/>
        <command commandId="org.watertight.ui.move" label="Rename or Move…" mnemonic="R"/>
        <command commandId="org.watertight.ui.tag" label="Tags…" mnemonic="T"/>
        <command commandId="org.watertight.ui.delete" label="Delete…" mnemonic="D"/>
        <command commandId="org.watertight.ui.deleted" label="Deleted Audits…" mnemonic="l"/>
      </menu>
      <menu id="go" label="Go" mnemonic="G">
        <command commandId="org.eclipse.ui.views.showView" label="Audits" mnemonic="A"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.navigator"/></command>
        <command commandId="org.eclipse.ui.window.activateEditor" label="Editor" mnemonic="E"/>
        <command commandId="org.eclipse.ui.views.showView" label="Findings" mnemonic="F"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.findings"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Derivation" mnemonic="D"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.derivation"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Component Analysis" mnemonic="C"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.watertight.ui.components"/></command>
        <command commandId="org.watertight.ui.portfolio" label="Portfolio" mnemonic="t"/>
        <separator name="go4" visible="true"/>
        <command commandId="org.watertight.ui.nextPage" label="Next Page" mnemonic="N"/>
        <command commandId="org.watertight.ui.previousPage" label="Previous Page" mnemonic="P"/>
        <command commandId="org.eclipse.ui.window.nextEditor" label="Next Open Audit" mnemonic="O"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.watertight.ui.refresh" label="Refresh the Workspace" mnemonic="R"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore" mnemonic="M"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset the Layout…" mnemonic="L"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.watertight.ui.audits">
      <command commandId="org.watertight.ui.duplicate" label="Duplicate" mnemonic="u"/>
      <command commandId="org.watertight.ui.rollForward" label="Roll Forward…" mnemonic="F"/>
      <command commandId="org.watertight.ui.addUp" label="Add Up…" mnemonic="A"/>
      <command commandId="org.watertight.ui.move" label="Rename or Move…" mnemonic="R"/>
      <command commandId="org.watertight.ui.tag" label="Tags…" mnemonic="T"/>
      <command commandId="org.watertight.ui.delete" label="Delete…" mnemonic="D"/>
      <command commandId="org.watertight.ui.export" label="Export Table…" mnemonic="E"/>
      <command commandId="org.watertight.ui.request" label="Data Request…" mnemonic="q"/>
      <command commandId="org.watertight.ui.report" label="Report…" mnemonic="p"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- No parent scheme: Eclipse's own keys would take Delete, Alt+Enter and more from the tables. -->
    <scheme id="org.watertight.app.keys" name="Watertight"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+N" commandId="org.watertight.ui.newAudit"/>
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
    <key schemeId="org.watertight.app.keys" sequence="M1+PAGE_DOWN" commandId="org.watertight.ui.nextPage"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+PAGE_UP" commandId="org.watertight.ui.previousPage"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+6" commandId="org.watertight.ui.portfolio"/>
    <key schemeId="org.watertight.app.keys" sequence="F5" commandId="org.watertight.ui.refresh"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.watertight.app.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
  </extension>
</plugin>
