package org.watertight.ui.navigator;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.UnitSystem;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Asks for what names an audit's file, and for the units that it will be typed in. */
@NonNullByDefault({})
final class NewAuditDialog extends org.eclipse.jface.dialogs.Dialog {
  private final String firstClient;
  private Text name;
  private Combo client;
  private Combo units;
  private Optional<Audit> made = Optional.empty();

  NewAuditDialog(Shell parent, String firstClient) {
    super(parent);
    this.firstClient = firstClient;
  }

  Optional<Audit> ask() {
    open();
    return made;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Labels.text("workspace.new-audit.title"));
    var body = (Composite) super.createDialogArea(parent);
    ((GridLayout) body.getLayout()).numColumns = 2;
    Widgets.label(body, Labels.text("workspace.field.name"));
    name = new Text(body, SWT.BORDER);
    name.setData(Widgets.ID, "New name");
    name.setMessage(Labels.text("workspace.new-audit.name-hint"));
    name.addListener(SWT.Modify, event -> getButton(OK).setEnabled(!name.getText().isBlank()));
    Widgets.label(body, Labels.text("workspace.field.client"));
    client = new Combo(body, SWT.DROP_DOWN);
    client.setData(Widgets.ID, "New client");
    client.setItems(OpenWorkspace.get().auditIndex().clients().toArray(String[]::new));
    client.setText(firstClient);
    Widgets.label(body, Labels.text("workspace.field.units"));
    units = new Combo(body, SWT.READ_ONLY);
    units.setData(Widgets.ID, "New units");
    Arrays.stream(UnitSystem.values()).forEach(system -> units.add(system.label()));
    units.select(0);
    Stream.of(name, client, units)
        .forEach(
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(Theme.digits(body, 40), SWT.DEFAULT)
                ::applyTo);
    return body;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText(Labels.text("workspace.new-audit.create"));
    getButton(OK).setEnabled(false);
  }

  @Override
  protected void okPressed() {
    Audit audit = Audits.create(name.getText().strip());
    audit.setClient(client.getText().isBlank() ? null : client.getText().strip());
    audit.setUnits(UnitSystem.values()[units.getSelectionIndex()]);
    made = Optional.of(audit);
    super.okPressed();
  }
}
