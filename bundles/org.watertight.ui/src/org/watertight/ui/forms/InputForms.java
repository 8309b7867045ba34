package org.watertight.ui.forms;

import static org.watertight.ui.entry.ChoiceEntry.option;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.DataTransfer;
import org.watertight.model.audit.IllegalConnections;
import org.watertight.model.audit.MeterAge;
import org.watertight.model.audit.WaterQuality;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.text.Captions;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The pages that take an audit's inputs. A new input is one more line here. */
public final class InputForms {
  private static final String NOT_GIVEN = "forms.common.not-given";

  public static final Form UNDERTAKING =
      new Form(
          "forms.page.undertaking",
          FormSection.fields(
              "forms.undertaking.audit",
              new PlainEntry(
                  Literals.AUDIT__NAME, "forms.undertaking.name", "forms.undertaking.name.hint"),
              new PlainEntry(
                  Literals.AUDIT__CLIENT,
                  "forms.undertaking.client",
                  "forms.undertaking.client.hint"),
              new PlainEntry(
                  Literals.AUDIT__SYSTEM,
                  "forms.undertaking.system",
                  "forms.undertaking.system.hint"),
              new ChoiceEntry(
                  Literals.AUDIT__COUNTRY_CLASS,
                  "forms.undertaking.country-class",
                  "forms.undertaking.country-class.hint",
                  option(CountryClass.NOT_GIVEN, NOT_GIVEN),
                  option(CountryClass.DEVELOPED, "forms.undertaking.country-class.developed"),
                  option(CountryClass.DEVELOPING, "forms.undertaking.country-class.developing")),
              new ChoiceEntry(
                  Literals.AUDIT__CONVENTION,
                  "forms.awwa.calculate-by",
                  "forms.awwa.calculate-by.hint",
                  option(Convention.IWA, "forms.awwa.iwa"),
                  option(Convention.AWWA_V5, "forms.awwa.v5")),
              NationalForm.SET,
              new PlainEntry(
                  Literals.AUDIT__CURRENCY,
                  "forms.undertaking.currency",
                  "forms.undertaking.currency.hint"),
              new PlainEntry(
                  Literals.AUDIT__NOTE, "forms.undertaking.note", "forms.undertaking.note.hint")),
          FormSection.of(
              "forms.period.title",
              (parent, workingCopy, context) -> new YearPicker(parent, workingCopy)),
          FormSection.fields(
              "",
              new PlainEntry(
                  Literals.AUDIT__PERIOD_START,
                  "forms.period.first-day",
                  "forms.period.first-day.hint"),
              new PlainEntry(
                  Literals.AUDIT__PERIOD_END,
                  "forms.period.last-day",
                  "forms.period.last-day.hint"),
              new NumberEntry(Field.PERIOD_DAYS)),
          FormSection.fields(
              "forms.contact.title",
              new PlainEntry(
                  Literals.CONTACT__CONTACT_NAME, "forms.contact.name", "forms.contact.name.hint"),
              new PlainEntry(
                  Literals.CONTACT__CONTACT_ADDRESS,
                  "forms.contact.address",
                  "forms.contact.address.hint"),
              new PlainEntry(
                  Literals.CONTACT__CONTACT_PHONE,
                  "forms.contact.telephone",
                  "forms.contact.telephone.hint"),
              new PlainEntry(
                  Literals.CONTACT__CONTACT_EMAIL,
                  "forms.contact.email",
                  "forms.contact.email.hint")));

  static final Form PRESSURE =
      new Form(
          "forms.page.pressure",
          FormSection.fields(
              "forms.pressure.distribution", Field.AVERAGE_PRESSURE, Field.TIME_PRESSURISED),
          FormSection.rows(
                  "forms.pressure.zones",
                  Literals.NIGHT_INPUTS__DISTRICTS,
                  RowColumns.ZONES,
                  RowDetails::zonePressure)
              .having(
                  Stream.concat(
                          Stream.of(Literals.DISTRICT__CONNECTIONS, Literals.DISTRICT__HYDRANTS),
                          Zones.PRESSURE_INPUTS.stream())
                      .toArray(EStructuralFeature[]::new))
              .explained(
                  () ->
                      Sentences.join(
                          Labels.text("forms.pressure.zones.note"),
                          Labels.text("forms.pressure.weights"))),
          FormSection.rows(
                  "model.feature.supply-areas",
                  Literals.PRESSURES__SUPPLY_AREAS,
                  RowColumns.SUPPLY_AREAS,
                  RowDetails::none)
              .explained(() -> Labels.text("forms.pressure.areas.note"))
              .folded(),
          FormSection.fields(
              "forms.common.trunk-mains", Field.TRUNK_PRESSURE, Field.TRUNK_TIME_PRESSURISED),
          FormSection.figures("forms.common.results", Figure.PRESSURE, Figure.TIME_PRESSURISED));

  static final Form NETWORK =
      new Form(
          "forms.page.network",
          FormSection.rows(
              "forms.network.distribution-mains",
              Literals.PIPE_NETWORK__DISTRIBUTION_MAINS,
              RowColumns.MAINS,
              RowDetails::none),
          FormSection.rows(
              "forms.common.trunk-mains",
              Literals.PIPE_NETWORK__TRUNK_MAINS,
              RowColumns.MAINS,
              RowDetails::none),
          FormSection.rows(
              "forms.network.connections",
              Literals.PIPE_NETWORK__CONNECTIONS,
              RowColumns.CONNECTIONS,
              RowDetails::none),
          FormSection.of("", InputForms::density),
          FormSection.of(
                  "forms.network.counting",
                  (parent, workingCopy, context) -> {
                    Widgets.paragraph(parent, Labels.text("forms.network.counting.text"))
                        .setForeground(Theme.text());
                    return () -> false;
                  })
              .folded(),
          FormSection.fields("forms.network.customers", Field.PRIVATE_PIPE, Field.POPULATION),
          FormSection.figures(
              "forms.common.results",
              Figure.DISTRIBUTION_MAINS,
              Figure.TRUNK_MAINS,
              Figure.ALL_MAINS,
              Figure.CONNECTIONS,
              Figure.ACCOUNTS,
              Figure.DENSITY,
              Figure.PRIVATE_PIPE));

  static final Form INPUT =
      new Form(
          "forms.page.input",
          total(BalanceItem.SYSTEM_INPUT, RowColumns.SOURCE),
          item(BalanceItem.OWN_SOURCES, RowColumns.SOURCE),
          item(BalanceItem.IMPORTED, RowColumns.transfer()),
          item(BalanceItem.EXPORTED, RowColumns.transfer()),
          FormSection.figures(
              "forms.common.results",
              Figure.OWN_SOURCES,
              Figure.IMPORTED,
              Figure.SYSTEM_INPUT,
              Figure.EXPORTED,
              Figure.WATER_SUPPLIED));

  static final Form BILLED =
      new Form(
          "forms.page.billed",
          total(BalanceItem.BILLED, RowColumns.BILLED_UNMETERED),
          item(BalanceItem.BILLED_METERED, RowColumns.BILLED_METERED),
          item(BalanceItem.BILLED_UNMETERED, RowColumns.BILLED_UNMETERED),
          FormSection.figures(
              "forms.common.results",
              Figure.BILLED_METERED,
              Figure.BILLED_UNMETERED,
              Figure.BILLED,
              Figure.BILLED_AUTHORISED,
              Figure.NRW),
          FormSection.figures(
              "forms.volumes.by-customers",
              Figure.DOMESTIC,
              Figure.NON_DOMESTIC,
              Figure.DOMESTIC_PER_HEAD));

  static final Form UNBILLED =
      new Form(
          "forms.page.unbilled",
          total(BalanceItem.UNBILLED, RowColumns.PLAIN),
          item(BalanceItem.UNBILLED_METERED, RowColumns.UNBILLED_METERED),
          item(BalanceItem.UNBILLED_UNMETERED, RowColumns.UNMETERED),
          FormSection.figures(
              "forms.common.results",
              Figure.UNBILLED_METERED,
              Figure.UNBILLED_UNMETERED,
              Figure.UNBILLED,
              Figure.AUTHORISED,
              Figure.WATER_LOSSES));

  static final Form APPARENT =
      new Form(
          "forms.page.apparent",
          FormSection.fields(
              "forms.common.apparent-losses",
              new ChoiceEntry(
                  Literals.APPARENT_INPUTS__APPARENT_METHOD,
                  "forms.apparent.method",
                  "forms.apparent.method.hint",
                  option(ApparentMethod.ITEMISED, "forms.apparent.method.itemised"),
                  option(ApparentMethod.SHARE, "forms.apparent.method.share"),
                  option(ApparentMethod.LOOK_UP, "forms.apparent.method.look-up"),
                  option(ApparentMethod.FLAT_RATE, "forms.apparent.method.flat-rate"))),
          total(BalanceItem.APPARENT_LOSSES, RowColumns.PLAIN).when(ApparentMethod.ITEMISED),
          item(BalanceItem.UNAUTHORISED, RowColumns.PLAIN).when(ApparentMethod.ITEMISED),
          FormSection.fields("forms.apparent.meters", Field.UNDER_REGISTRATION)
              .explained(BalanceItem.METER_INACCURACIES::hint)
              .when(ApparentMethod.ITEMISED),
          FormSection.rows(
                  "forms.apparent.meter-volume",
                  BalanceItem.METER_INACCURACIES.feature(),
                  RowColumns.PLAIN,
                  RowDetails::readings)
              .folded()
              .when(ApparentMethod.ITEMISED),
          item(BalanceItem.DATA_HANDLING, RowColumns.PLAIN).when(ApparentMethod.ITEMISED),
          FormSection.fields("forms.apparent.share", Field.APPARENT_SHARE)
              .when(ApparentMethod.SHARE),
          FormSection.fields(
                  "forms.apparent.ratings",
                  new ChoiceEntry(
                      Literals.APPARENT_INPUTS__ILLEGAL_CONNECTIONS,
                      "forms.apparent.illegal",
                      "forms.apparent.illegal.hint",
                      option(IllegalConnections.NOT_GIVEN, NOT_GIVEN),
                      option(IllegalConnections.VERY_LOW, "forms.apparent.illegal.very-low"),
                      option(IllegalConnections.LOW, "forms.apparent.illegal.low"),
                      option(IllegalConnections.AVERAGE, "forms.apparent.illegal.average"),
                      option(IllegalConnections.HIGH, "forms.apparent.illegal.high"),
                      option(IllegalConnections.VERY_HIGH, "forms.apparent.illegal.very-high")),
                  new ChoiceEntry(
                      Literals.APPARENT_INPUTS__METER_AGE,
                      "forms.apparent.meter-age",
                      "forms.apparent.meter-age.hint",
                      option(MeterAge.NOT_GIVEN, NOT_GIVEN),
                      option(MeterAge.UNDER5_YEARS, "forms.apparent.meter-age.new"),
                      option(MeterAge.FROM5_TO10_YEARS, "forms.apparent.meter-age.middle"),
                      option(MeterAge.OVER10_YEARS, "forms.apparent.meter-age.old")),
                  new ChoiceEntry(
                      Literals.APPARENT_INPUTS__WATER_QUALITY,
                      "forms.apparent.quality",
                      "forms.apparent.quality.hint",
                      option(WaterQuality.NOT_GIVEN, NOT_GIVEN),
                      option(WaterQuality.GOOD, "forms.apparent.quality.good"),
                      option(WaterQuality.POOR, "forms.apparent.quality.poor")),
                  new ChoiceEntry(
                      Literals.APPARENT_INPUTS__DATA_TRANSFER,
                      "forms.apparent.transfer",
                      "forms.apparent.transfer.hint",
                      option(DataTransfer.NOT_GIVEN, NOT_GIVEN),
                      option(DataTransfer.GOOD, "forms.apparent.transfer.good"),
                      option(DataTransfer.AVERAGE, "forms.apparent.transfer.average"),
                      option(DataTransfer.POOR, "forms.apparent.transfer.poor")))
              .when(ApparentMethod.LOOK_UP),
          FormSection.fields("forms.apparent.flat-rate", Field.SEWER_RETURN, Field.IRRIGATION)
              .when(ApparentMethod.FLAT_RATE),
          FormSection.figures(
                  "forms.apparent.parts",
                  Figure.UNAUTHORISED,
                  Figure.METER_INACCURACIES,
                  Figure.DATA_HANDLING)
              .when(ApparentMethod.ITEMISED),
          FormSection.figures(
              "forms.common.results",
              Figure.WATER_LOSSES,
              Figure.APPARENT_LOSSES,
              Figure.REAL_LOSSES));

  static final Form COSTS =
      new Form(
          "forms.page.costs",
          FormSection.fields(
              "forms.costs.title",
              new NumberEntry(Field.REAL_LOSS_COST),
              new NumberEntry(Field.APPARENT_LOSS_COST),
              new NumberEntry(Field.UNBILLED_COST),
              new NumberEntry(Field.RUNNING_COST),
              new ChoiceEntry(
                  Literals.COSTS__APPARENT_AT_PRODUCTION_COST,
                  "forms.costs.apparent-value",
                  "forms.costs.apparent-value.hint",
                  option(false, "forms.costs.apparent-value.selling-price"),
                  option(true, "forms.common.production-cost"))),
          FormSection.fields("forms.common.target", Field.TARGET_FACTOR, Field.UARL_CORRECTION),
          FormSection.figures(
              "forms.common.results",
              Figure.UNBILLED_VALUE,
              Figure.APPARENT_VALUE,
              Figure.REAL_VALUE,
              Figure.NRW_VALUE,
              Figure.NRW_VALUE_PERCENT,
              Figure.TARGET,
              Figure.POTENTIAL_SAVING));

  private InputForms() {}

  private static PagePart density(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Label reading = Widgets.paragraph(parent, "");
    reading.setData(Widgets.ID, "density");
    return () -> Widgets.show(reading, Captions.density(workingCopy.results()));
  }

  private static FormSection item(BalanceItem item, List<Entry> columns) {
    return FormSection.rows("", item.feature(), columns, RowDetails::readings)
        .titled(item::label)
        .explained(item::hint);
  }

  private static FormSection total(BalanceItem item, List<Entry> columns) {
    return item(item, columns)
        .titled(() -> Labels.text("forms.volumes.total", item.label()))
        .folded();
  }
}
