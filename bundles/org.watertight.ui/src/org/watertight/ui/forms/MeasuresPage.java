package org.watertight.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.action.Action;
import org.watertight.analysis.business.Proposals;
import org.watertight.analysis.components.Components;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.topics.CaseTopic;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.LimitEntry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.PlainEntry;
import org.watertight.ui.entry.TickEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditDialog;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.LinkList;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.RowTable;
import org.watertight.ui.widgets.Widgets;

/** The measures with their timing and costs, and those that Watertight proposes. */
final class MeasuresPage {
  private static final List<Entry> COLUMNS =
      List.of(
          RowColumns.NAME,
          new TickEntry(
              Literals.SCENARIO__LEFT_OUT,
              false,
              "business.column.chosen",
              "business.column.chosen.hint"),
          new NumberEntry(Field.START_YEAR),
          new NumberEntry(Field.RAMP_YEARS),
          new NumberEntry(Field.LIFE),
          new NumberEntry(Field.CAPITAL),
          new LimitEntry(Field.CAPITAL),
          new NumberEntry(Field.OPTION_COST));

  /** A kind of measure, and the fields that describe one. */
  private record Kind(String titleKey, List<Entry> entries) {
    Kind(String titleKey, Field... fields) {
      this(titleKey, Stream.of(fields).<Entry>map(NumberEntry::new).toList());
    }

    boolean isUsedBy(Row row) {
      return entries.stream().anyMatch(entry -> row.eIsSet(entry.place(row).feature()));
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("business.kind.own", Field.REAL_SAVED, Field.APPARENT_RECOVERED),
          new Kind(
              "business.kind.survey",
              List.of(
                  new NumberEntry(Field.INTERVAL_SAVED),
                  new ChoiceEntry(
                      Literals.SCENARIO__ECONOMIC_SURVEY,
                      "model.feature.economic-survey",
                      "business.kind.survey.hint",
                      ChoiceEntry.option(false, "forms.common.no"),
                      ChoiceEntry.option(true, "forms.common.yes")))),
          new Kind("business.propose.repairs", Field.REPAIR_SAVED),
          new Kind("business.propose.pressure", Field.NEW_PRESSURE, Field.FEWER_BURSTS),
          new Kind(
              "business.propose.valve",
              List.of(
                  new PlainEntry(
                      Literals.SCENARIO__VALVE_ZONE,
                      "model.feature.valve-zone",
                      "business.kind.valve.hint"))),
          new Kind("business.propose.meters", Field.METERS_REPLACED, Field.METER_AGE),
          new Kind(
              "business.propose.mains",
              List.of(
                  new NumberEntry(Field.RENEWED_LENGTH),
                  new PlainEntry(
                      Literals.SCENARIO__MATERIAL,
                      "model.feature.material",
                      "business.kind.material.hint"),
                  new NumberEntry(Field.RENEWED_SIZE),
                  new NumberEntry(Field.BREAK_RATE))),
          new Kind("business.propose.unauthorised", Field.UNAUTHORISED_CUT),
          new Kind("business.propose.unbilled", Field.UNBILLED_CUT));

  static final Form FORM =
      new Form(
          "forms.page.options",
          FormSection.rows("", Literals.ACTION_INPUTS__SCENARIOS, COLUMNS, MeasuresPage::details)
              .explained(() -> Labels.text("business.page.about")),
          FormSection.pieces("", new CaseTopic(), "case.values", "case.values.note"),
          FormSection.of("business.page.proposals", MeasuresPage::proposals),
          FormSection.fields(
              "business.page.prices",
              Field.METER_COST,
              Field.METER_DRIFT,
              Field.RENEWAL_COST,
              Field.BREAK_GROWTH,
              Field.REPAIR_COST,
              Field.EQUIPMENT_LIFE));

  private MeasuresPage() {}

  private static Optional<RowTable.Detail> details(WorkingCopy workingCopy) {
    return Optional.of(
        new RowTable.Detail(
            Labels.text("business.page.details"),
            (shell, row) ->
                EditDialog.show(
                    shell,
                    workingCopy,
                    row,
                    Components.optionName((Scenario) row),
                    body -> kinds(body, workingCopy, row))));
  }

  /**
   * The fields of the chosen kind are shown, and so are those of any other kind that the measure
   * uses.
   */
  private static List<PagePart> kinds(Composite body, WorkingCopy workingCopy, Row row) {
    List<PagePart> parts = new ArrayList<>();
    Combo chosen =
        Widgets.choice(
            Widgets.grid(body, 2),
            Labels.text("business.page.kind"),
            KINDS.stream().map(kind -> Labels.text(kind.titleKey)).toList(),
            workingCopy::recalculate);
    chosen.select(
        IntStream.range(0, KINDS.size())
            .filter(index -> KINDS.get(index).isUsedBy(row))
            .findFirst()
            .orElse(0));
    for (Kind kind : KINDS) {
      Composite box = Widgets.grid(body, 1);
      var fields = new Fields(box, workingCopy, row, kind.entries);
      parts.add(
          () ->
              Widgets.setShown(
                      box, KINDS.get(chosen.getSelectionIndex()) == kind || kind.isUsedBy(row))
                  | fields.refresh());
    }
    parts.add(
        new Fields(
            body,
            workingCopy,
            row,
            List.of(new NumberEntry(Field.CAPITAL), new NumberEntry(Field.OPTION_COST))));
    return parts;
  }

  private static PagePart proposals(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    var list = new LinkList(parent, "proposals");
    return () -> {
      Stream<LinkList.Line> withoutRow =
          workingCopy.results().plan().stream()
              .map(Action::measure)
              .filter(measure -> measure.row().isEmpty())
              .map(
                  measure ->
                      line(
                          measure.name(),
                          Labels.text("business.page.without-row"),
                          "business.page.give-row",
                          Optional.of(measure::rowIn),
                          workingCopy));
      List<LinkList.Line> lines =
          Stream.concat(
                  withoutRow,
                  Proposals.of(workingCopy.results().sheet(), workingCopy.formats().rounded())
                      .stream()
                      .map(
                          proposal ->
                              line(
                                  proposal.name(),
                                  proposal.about(),
                                  "business.page.add",
                                  proposal.adding(),
                                  workingCopy)))
              .toList();
      return list.show(
          lines.isEmpty()
              ? List.of(LinkList.Line.plain(Labels.text("business.page.no-proposals")))
              : lines);
    };
  }

  private static LinkList.Line line(
      String name,
      String about,
      String linkKey,
      Optional<Consumer<Audit>> adding,
      WorkingCopy workingCopy) {
    return new LinkList.Line(
        "• " + name + ". " + about,
        adding.isEmpty() || workingCopy.isReadOnly() ? "" : Labels.text(linkKey),
        () -> adding.ifPresent(add -> workingCopy.edit(() -> add.accept(workingCopy.audit()))));
  }
}
