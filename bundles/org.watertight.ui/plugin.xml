<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.watertight.ui.editor" name="Audit" icon="icons/audit.png" class="org.watertight.ui.editor.AuditEditor" matchingStrategy="org.watertight.ui.editor.SameInput"/>
    <editor id="org.watertight.ui.portfolio" name="Portfolio" icon="icons/audits.png" class="org.watertight.ui.portfolio.PortfolioEditor" matchingStrategy="org.watertight.ui.editor.SameInput"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.watertight.ui.auditInput" class="org.watertight.ui.editor.AuditInput$Factory"/>
    <factory id="org.watertight.ui.portfolioInput" class="org.watertight.ui.portfolio.PortfolioInput"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.watertight.ui.navigator" name="Audits" icon="icons/audits.png" class="org.watertight.ui.workspace.Navigator"/>
    <view id="org.watertight.ui.components" name="Component Analysis" icon="icons/components.png" class="org.watertight.ui.views.ComponentView"/>
    <view id="org.watertight.ui.findings" name="Findings" icon="icons/findings.png" class="org.watertight.ui.views.FindingsView"/>
    <view id="org.watertight.ui.derivation" name="Derivation" icon="icons/derivation.png" class="org.watertight.ui.views.DerivationView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.watertight.ui.newAudit" name="New Audit" defaultHandler="org.watertight.ui.workspace.NewAuditHandler"/>
    <command id="org.watertight.ui.import" name="Import Table" defaultHandler="org.watertight.ui.imports.ImportHandler"/>
    <command id="org.watertight.ui.export" name="Export Table" defaultHandler="org.watertight.ui.imports.ExportHandler"/>
    <command id="org.watertight.ui.request" name="Data Request" defaultHandler="org.watertight.ui.imports.RequestHandler"/>
    <command id="org.watertight.ui.duplicate" name="Duplicate" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.rollForward" name="Roll Forward" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.addUp" name="Add Up" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.move" name="Rename or Move" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.tag" name="Tags" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.delete" name="Delete" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.deleted" name="Deleted Audits" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.portfolio" name="Portfolio" defaultHandler="org.watertight.ui.portfolio.PortfolioHandler"/>
    <command id="org.watertight.ui.switch" name="Switch Workspace" defaultHandler="org.watertight.ui.workspace.WorkspaceHandler"/>
    <command id="org.watertight.ui.author" name="Your Name" defaultHandler="org.watertight.ui.workspace.WorkspaceHandler"/>
    <command id="org.watertight.ui.refresh" name="Refresh" defaultHandler="org.watertight.ui.workspace.RefreshHandler"/>
    <command id="org.watertight.ui.nextPage" name="Next Page" defaultHandler="org.watertight.ui.editor.PageHandler"/>
    <command id="org.watertight.ui.previousPage" name="Previous Page" defaultHandler="org.watertight.ui.editor.PageHandler"/>
    <command id="org.watertight.ui.report" name="Report" defaultHandler="org.watertight.ui.reports.ReportHandler"/>
    <command id="org.watertight.ui.firm" name="Your Firm" defaultHandler="org.watertight.ui.reports.ReportHandler"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.watertight.ui.auditIsOpen">
      <with variable="activeEditorId"><equals value="org.watertight.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.watertight.ui.editor.HistoryHandler">
      <activeWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.watertight.ui.editor.HistoryHandler">
      <activeWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></activeWhen>
    </handler>
  </extension>
</plugin>
