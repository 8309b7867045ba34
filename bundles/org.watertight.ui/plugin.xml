<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.watertight.ui.editor" name="Audit" icon="icons/audit.png" class="org.watertight.ui.editor.AuditEditor" matchingStrategy="org.watertight.ui.workspace.EditorMatcher"/>
    <editor id="org.watertight.ui.portfolio" name="Portfolio" icon="icons/audits.png" class="org.watertight.ui.portfolio.PortfolioEditor" matchingStrategy="org.watertight.ui.workspace.EditorMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.watertight.ui.auditInput" class="org.watertight.ui.workspace.AuditInput$Factory"/>
    <factory id="org.watertight.ui.portfolioInput" class="org.watertight.ui.portfolio.PortfolioInput"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.watertight.ui.navigator" name="Audits" icon="icons/audits.png" class="org.watertight.ui.navigator.Navigator"/>
    <view id="org.watertight.ui.components" name="Component Analysis" icon="icons/components.png" class="org.watertight.ui.views.ComponentView"/>
    <view id="org.watertight.ui.findings" name="Findings" icon="icons/findings.png" class="org.watertight.ui.views.FindingsView"/>
    <view id="org.watertight.ui.derivation" name="Derivation" icon="icons/derivation.png" class="org.watertight.ui.views.DerivationView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.watertight.ui.newAudit" name="New Audit" defaultHandler="org.watertight.ui.navigator.NewAuditHandler"/>
    <command id="org.watertight.ui.import" name="Import" defaultHandler="org.watertight.ui.imports.ImportHandler"/>
    <command id="org.watertight.ui.export" name="Export Table"/>
    <command id="org.watertight.ui.request" name="Data Request" defaultHandler="org.watertight.ui.imports.RequestHandler"/>
    <command id="org.watertight.ui.duplicate" name="Duplicate"/>
    <command id="org.watertight.ui.rollForward" name="Roll Forward"/>
    <command id="org.watertight.ui.addUp" name="Add Up"/>
    <command id="org.watertight.ui.move" name="Rename or Move"/>
    <command id="org.watertight.ui.tag" name="Tags"/>
    <command id="org.watertight.ui.assign" name="Assign"/>
    <command id="org.watertight.ui.toLibrary" name="Move to the Reference Library"/>
    <command id="org.watertight.ui.fromLibrary" name="Move to Our Work"/>
    <command id="org.watertight.ui.open" name="Open" defaultHandler="org.watertight.ui.imports.ParcelHandler"/>
    <command id="org.watertight.ui.send" name="Send"/>
    <command id="org.watertight.ui.comment" name="Comment"/>
    <command id="org.watertight.ui.delete" name="Delete"/>
    <command id="org.watertight.ui.deleted" name="Deleted Audits" defaultHandler="org.watertight.ui.organise.OrganiseHandler"/>
    <command id="org.watertight.ui.portfolio" name="Portfolio" defaultHandler="org.watertight.ui.portfolio.PortfolioHandler"/>
    <command id="org.watertight.ui.switch" name="Switch Workspace" defaultHandler="org.watertight.ui.workspace.WorkspaceHandler"/>
    <command id="org.watertight.ui.author" name="Your Name" defaultHandler="org.watertight.ui.workspace.WorkspaceHandler"/>
    <command id="org.watertight.ui.refresh" name="Refresh" defaultHandler="org.watertight.ui.workspace.RefreshHandler"/>
    <command id="org.watertight.ui.pageList" name="List of Pages"/>
    <command id="org.watertight.ui.nextPage" name="Next Page"/>
    <command id="org.watertight.ui.previousPage" name="Previous Page"/>
    <command id="org.watertight.ui.report" name="Report" defaultHandler="org.watertight.ui.reports.ReportHandler"/>
    <command id="org.watertight.ui.firm" name="Your Firm" defaultHandler="org.watertight.ui.reports.ReportHandler"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.watertight.ui.auditIsOpen">
      <with variable="activeEditorId"><equals value="org.watertight.ui.editor"/></with>
    </definition>
    <definition id="org.watertight.ui.auditIsChosen">
      <or>
        <reference definitionId="org.watertight.ui.auditIsOpen"/>
        <with variable="selection">
          <iterate operator="or" ifEmpty="false"><instanceof value="org.watertight.ui.workspace.AuditInput"/></iterate>
        </with>
      </or>
    </definition>
    <definition id="org.watertight.ui.severalAreSelected">
      <with variable="selection">
        <count value="(1-"/>
        <iterate operator="or"><instanceof value="org.watertight.ui.workspace.AuditInput"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.watertight.ui.duplicate" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.rollForward" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.move" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.tag" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.assign" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.toLibrary" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.fromLibrary" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.send" class="org.watertight.ui.imports.ParcelHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.comment" class="org.watertight.ui.editor.PageHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.delete" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.export" class="org.watertight.ui.imports.ExportHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsChosen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.addUp" class="org.watertight.ui.organise.OrganiseHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.severalAreSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.pageList" class="org.watertight.ui.editor.PageHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.nextPage" class="org.watertight.ui.editor.PageHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.watertight.ui.previousPage" class="org.watertight.ui.editor.PageHandler">
      <enabledWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.watertight.ui.editor.UndoHandler">
      <activeWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.watertight.ui.editor.UndoHandler">
      <activeWhen><reference definitionId="org.watertight.ui.auditIsOpen"/></activeWhen>
    </handler>
  </extension>
</plugin>
