package org.watertight.ui.navigator;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.rules.Rules;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.Preferences;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * Asks for what an audit needs before its first figure: its name, client, period, units, currency,
 * country class and convention.
 */
final class NewAuditDialog {
  private static final List<CountryClass> COUNTRIES =
      List.of(CountryClass.NOT_GIVEN, CountryClass.DEVELOPED, CountryClass.DEVELOPING);

  private final Text name;
  private final Combo client;
  private final Combo month;
  private final Spinner year;
  private final Combo units;
  private final Text currency;
  private final Combo country;
  private final Combo convention;

  private NewAuditDialog(Composite body, String firstClient) {
    name = Widgets.text(body, Labels.text("workspace.field.name"), "");
    name.setData(Widgets.ID, "New name");
    name.setMessage(Labels.text("workspace.new-audit.name-hint"));

    Widgets.label(body, Labels.text("workspace.field.client"));
    client = new Combo(body, SWT.DROP_DOWN);
    client.setData(Widgets.ID, "New client");
    client.setItems(OpenWorkspace.get().auditIndex().clients().toArray(String[]::new));
    client.setText(firstClient);
    GridDataFactory.fillDefaults().applyTo(client);

    Widgets.label(body, Labels.text("forms.period.whole-year"));
    Composite period = Widgets.grid(body, 2);
    month = new Combo(period, SWT.READ_ONLY);
    month.setData(Widgets.ID, "New month");
    Stream.of(Month.values())
        .forEach(
            each -> month.add(each.getDisplayName(TextStyle.FULL, Labels.language().locale())));
    month.add(Labels.text("workspace.new-audit.other-period"));
    month.select(0);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(month);
    year = new Spinner(period, SWT.BORDER);
    year.setData(Widgets.ID, "New year");
    year.setValues(Year.now().getValue() - 1, 1900, 2199, 0, 1, 10);
    month.addListener(SWT.Selection, event -> year.setEnabled(hasYear()));

    units =
        choice(
            body, "workspace.field.units", Stream.of(UnitSystem.values()).map(UnitSystem::label));
    units.setData(Widgets.ID, "New units");
    currency = Widgets.text(body, Labels.text("forms.undertaking.currency"), "");
    currency.setMessage(Labels.text("workspace.new-audit.currency-hint"));
    country =
        choice(
            body,
            "forms.undertaking.country-class",
            Stream.of(
                    "forms.common.not-given",
                    "forms.undertaking.country-class.developed",
                    "forms.undertaking.country-class.developing")
                .map(Labels::text));
    country.setToolTipText(Labels.text("forms.undertaking.country-class.hint"));
    convention =
        choice(
            body,
            "forms.awwa.calculate-by",
            Convention.VALUES.stream().map(each -> Rules.of(each).name()));
    convention.setToolTipText(Labels.text("forms.awwa.calculate-by.hint"));
  }

  /** Empty if the user cancels. */
  static Optional<Audit> ask(Shell parent, String firstClient) {
    return Question.ask(
        parent,
        Labels.text("workspace.new-audit.title"),
        Labels.text("workspace.new-audit.message"),
        Labels.text("workspace.new-audit.create"),
        body -> new NewAuditDialog(body, firstClient)::audit);
  }

  private Audit audit() throws UnreadableException {
    Audit audit = Audits.create(Question.required(name, Labels.text("workspace.field.a-name")));
    audit.setClient(client.getText().isBlank() ? null : client.getText().strip());
    if (hasYear()) {
      Dates dates =
          Dates.yearFrom(LocalDate.of(year.getSelection(), month.getSelectionIndex() + 1, 1));
      audit.setPeriodStart(dates.start());
      audit.setPeriodEnd(dates.end());
    }
    audit.getReview().setOwner(Preferences.author());
    audit.setUnits(UnitSystem.values()[units.getSelectionIndex()]);
    audit.setCurrency(currency.getText().isBlank() ? null : currency.getText().strip());
    audit.setCountryClass(COUNTRIES.get(country.getSelectionIndex()));
    audit.setConvention(Convention.VALUES.get(convention.getSelectionIndex()));
    // Only older files and tables go without these, so that their results do not move.
    audit.getAssumptions().setAssumedLimits(true);
    audit.getAssumptions().setBurstFlows(BurstFlows.BY_SIZE);
    return audit;
  }

  private boolean hasYear() {
    return month.getSelectionIndex() < Month.values().length;
  }

  private static Combo choice(Composite body, String key, Stream<String> items) {
    return Widgets.choice(body, Labels.text(key), items.toList(), () -> {});
  }
}
