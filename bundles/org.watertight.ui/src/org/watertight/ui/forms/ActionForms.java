package org.watertight.ui.forms;

import static org.watertight.ui.entry.ChoiceEntry.option;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.night.LoggedZone;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Control;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Sentences;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.ActivitiesTopic;
import org.watertight.presentation.topics.EconomicsTopic;
import org.watertight.presentation.topics.NightTopic;
import org.watertight.store.SeriesStore;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditDialog;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.RowTable;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;

/** The pages of night flow, pressure management, economics and the action plan. */
public final class ActionForms {
  private static final List<Entry> ZONE =
      List.of(
          RowColumns.NAME,
          new NumberEntry(Field.DISTRICT_MAINS),
          new NumberEntry(Field.DISTRICT_CONNECTIONS, "forms.night.connections", Measure.COUNT),
          new NumberEntry(Field.DISTRICT_POPULATION),
          new NumberEntry(Field.DISTRICT_NIGHT_PRESSURE, "forms.night.pressure", Measure.PRESSURE),
          new NumberEntry(Field.DISTRICT_NIGHT_FLOW),
          new LimitEntry(Field.DISTRICT_NIGHT_FLOW),
          new NumberEntry(Field.DISTRICT_NIGHT_USE),
          new LimitEntry(Field.DISTRICT_NIGHT_USE));
  private static final List<Entry> VALVE =
      List.of(
          RowColumns.NAME,
          new NumberEntry(Field.DISTRICT_INLET_LEVEL, "forms.valve.inlet", Measure.SHORT_LENGTH),
          new NumberEntry(
              Field.DISTRICT_AVERAGE_LEVEL, "forms.valve.average", Measure.SHORT_LENGTH),
          new NumberEntry(
              Field.DISTRICT_CRITICAL_LEVEL, "forms.valve.critical", Measure.SHORT_LENGTH),
          new NumberEntry(Field.DISTRICT_MINIMUM_PRESSURE, "forms.valve.minimum", Measure.PRESSURE),
          new NumberEntry(
              Field.DISTRICT_NEW_PRESSURE, "forms.valve.new-pressure", Measure.PRESSURE),
          new ChoiceEntry(
              Literals.DISTRICT__CONTROL,
              "forms.valve.control",
              "forms.valve.control.hint",
              option(Control.FIXED, "forms.valve.control.fixed"),
              option(Control.TIME_MODULATED, "forms.valve.control.time"),
              option(Control.FLOW_MODULATED, "forms.valve.control.flow")),
          new NumberEntry(Field.DISTRICT_COST, "forms.valve.cost", Measure.MONEY));
  private static final List<Entry> HOUR =
      List.of(
          RowColumns.NAME,
          new NumberEntry(Field.HOUR_INFLOW),
          new NumberEntry(Field.HOUR_INLET_PRESSURE),
          new NumberEntry(Field.HOUR_AVERAGE_PRESSURE),
          new NumberEntry(Field.HOUR_CRITICAL_PRESSURE));

  static final Form NIGHT =
      new Form(
          "forms.page.night",
          FormSection.of("", NightChart::new),
          FormSection.rows(
              "forms.night.zones", Literals.NIGHT_INPUTS__DISTRICTS, ZONE, ActionForms::more),
          FormSection.pieces("forms.night.ranking", new NightTopic(), "zones")
              .when(audit -> !Zones.withNightFlow(audit).isEmpty()),
          FormSection.pieces("forms.common.results", new NightTopic(), "nightTotals"),
          FormSection.fields(
                  "forms.night.rates",
                  Field.PERSON_NIGHT_USE,
                  Field.SMALL_USER_NIGHT_USE,
                  Field.NIGHT_MAINS_RATE,
                  Field.NIGHT_CONNECTION_RATE,
                  Field.NIGHT_PROPERTY_RATE)
              .folded());

  static final Form PLAN =
      new Form(
          "forms.page.plan",
          FormSection.of("forms.plan.title", ActionForms::plan),
          FormSection.of(
                  "forms.valve.title",
                  (parent, workingCopy, context) ->
                      new RowTable(
                          parent,
                          new Rows(
                              workingCopy,
                              workingCopy.audit(),
                              Literals.NIGHT_INPUTS__DISTRICTS,
                              VALVE),
                          profile(workingCopy, context)))
              .having(Zones.VALVE_INPUTS.toArray(EStructuralFeature[]::new))
              .explained(() -> Labels.text("forms.valve.note")),
          FormSection.of("", ValveResults::new),
          FormSection.fields(
              "business.page.valve-prices",
              Field.FIXED_VALVE_COST,
              Field.TIME_VALVE_COST,
              Field.FLOW_VALVE_COST),
          FormSection.fields("forms.plan.economics", Field.SURVEY_COST, Field.RATE_OF_RISE),
          FormSection.pieces("", new EconomicsTopic(), "economics", "costs"));

  private ActionForms() {}

  private static PagePart plan(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    var table = new TextTable(parent, "plan", context::explain);
    Label note = Widgets.paragraph(parent, "");
    return () -> {
      Results results = workingCopy.results().rounded();
      return table.show(ActivitiesTopic.plan(results))
          | Widgets.show(
              note,
              results.plan().isEmpty()
                  ? Sentences.join(
                      Labels.text("forms.plan.empty"), ActivitiesTopic.surveyNote(results))
                  : ActivitiesTopic.planNote(results));
    };
  }

  private static Optional<RowTable.Detail> more(WorkingCopy workingCopy) {
    List<Entry> entries =
        Stream.of(
                Field.DISTRICT_PROPERTIES,
                Field.DISTRICT_SMALL_USERS,
                Field.DISTRICT_LARGE_USE,
                Field.DISTRICT_DAY_FACTOR,
                Field.DISTRICT_N1,
                Field.DISTRICT_FLOW_BEFORE,
                Field.DISTRICT_PRESSURE_BEFORE,
                Field.DISTRICT_FLOW_AFTER,
                Field.DISTRICT_PRESSURE_AFTER,
                Field.DISTRICT_REPAIRED_FLOW,
                Field.DISTRICT_RISE)
            .<Entry>map(NumberEntry::new)
            .toList();
    return Optional.of(
        new RowTable.Detail(
            Labels.text("forms.night.more"),
            (shell, row) ->
                EditDialog.show(
                    shell,
                    workingCopy,
                    row,
                    Place.label(row),
                    body -> List.of(new Fields(body, workingCopy, row, entries)))));
  }

  private static Optional<RowTable.Detail> profile(WorkingCopy workingCopy, EditorContext context) {
    return Optional.of(
        new RowTable.Detail(
            Labels.text("forms.profile.title"),
            (shell, row) ->
                EditDialog.show(
                    shell,
                    workingCopy,
                    row,
                    Place.label(row),
                    body -> {
                      var district = (District) row;
                      Composite top = Widgets.grid(body, 2);
                      Widgets.paragraph(top, Labels.text("forms.profile.note"));
                      Widgets.button(
                          top,
                          district.getSeries() == null
                              ? Labels.text("forms.profile.add-hours")
                              : Labels.text("forms.profile.from-series"),
                          Labels.text("forms.profile.add-hours.tip"),
                          () -> {
                            try {
                              Optional<SeriesStore.Kept> kept =
                                  district.getSeries() == null
                                      ? Optional.empty()
                                      : Optional.of(
                                          SeriesStore.beside(context.file().path())
                                              .get(district.getSeries()));
                              workingCopy.edit(
                                  () ->
                                      kept.ifPresentOrElse(
                                          logged ->
                                              LoggedZone.profile(
                                                  InputWriter.DIRECT,
                                                  district,
                                                  logged.series(),
                                                  logged.nights()),
                                          () -> LoggedZone.addHours(district)));
                            } catch (StoreException problem) {
                              Messages.error(
                                  shell, Labels.text("forms.profile.unreadable"), problem);
                            }
                          });
                      return List.of(
                          new RowTable(
                              body,
                              new Rows(workingCopy, row, Literals.DISTRICT__HOURS, HOUR),
                              Optional.empty()),
                          new Fields(
                              body,
                              workingCopy,
                              row,
                              List.of(new NumberEntry(Field.DISTRICT_LEAKAGE))));
                    })));
  }
}
