package org.watertight.presentation.topics;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Cells;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** An audit's lists of rows, each as the table that it was entered in. */
record EnteredTables(Results results, SectionWriter section) {
  void write() {
    List<VolumeRow> volumes = new ArrayList<>();
    List<Runnable> others = new ArrayList<>();
    var inputs = new InputTable(results);
    for (EStructuralFeature feature : Chapters.FEATURES) {
      if (feature instanceof EReference list
          && Literals.ROW.isSuperTypeOf(list.getEReferenceType())
          && inputs.playsAPart(new Place(results.audit(), list))) {
        List<Row> rows = Audits.rows(results.audit(), list);
        if (list.getEReferenceType() == Literals.VOLUME_ROW) {
          rows.forEach(row -> volumes.add((VolumeRow) row));
        } else {
          others.add(
              () -> table("inputs." + list.getName(), title(list), rows, EnteredTables::name));
        }
      }
    }
    table("inputs.volumes", Labels.text("report.title.entered-volumes"), volumes, Place::label);
    Arrays.stream(BalanceItem.values())
        .forEach(
            item ->
                readings(
                    item, item.rows(results.audit()).stream().filter(volumes::contains).toList()));
    others.forEach(Runnable::run);
    List<District> zones = results.audit().getNight().getDistricts();
    hours(zones);
    for (District zone : zones) {
      table(
          "inputs.zone." + zones.indexOf(zone) + ".contours",
          Place.within(Place.label(zone), Place.label(Literals.DISTRICT__CONTOURS)),
          zone.getContours(),
          EnteredTables::name);
    }
  }

  /**
   * It has a column for each field that any row has. What else the audit says of a figure stands in
   * a note.
   */
  private void table(
      String key, String title, List<? extends Row> all, Function<Row, String> name) {
    List<Row> rows =
        List.<Row>copyOf(all).stream()
            .filter(
                row ->
                    row.eContents().stream()
                        .anyMatch(each -> each instanceof Quantity || each instanceof Reading))
            .toList();
    List<Field> fields =
        Arrays.stream(Field.values())
            .filter(field -> rows.stream().anyMatch(row -> has(row, field)))
            .toList();
    if (fields.isEmpty()) {
      return;
    }
    List<List<Place>> columns =
        fields.stream()
            .map(field -> rows.stream().map(row -> Place.of(row, field)).toList())
            .toList();
    List<String> titles =
        Stream.of(
                Stream.of(Labels.text("report.column.name")),
                IntStream.range(0, fields.size())
                    .mapToObj(index -> title(fields.get(index).label(), columns.get(index))),
                Stream.of(Labels.text("report.column.source")))
            .flatMap(Function.identity())
            .toList();
    List<List<DataCell>> cells = columns.stream().map(this::cells).toList();
    DataTable table =
        DataTable.of(
            titles,
            IntStream.range(0, rows.size())
                .mapToObj(
                    index ->
                        DataRow.of(
                            name.apply(rows.get(index)),
                            Stream.concat(
                                cells.stream().map(column -> column.get(index)),
                                Stream.of(DataCell.of(files(rows.get(index))))))));
    DataTable.Kind[] kinds =
        table.columns().stream().map(DataTable.Column::kind).toArray(DataTable.Kind[]::new);
    kinds[kinds.length - 1] = DataTable.Kind.REMARK;
    section.table(key, title, table.kinds(kinds).withoutBlankColumns());
    section.note(key + ".note", remarks(columns.stream().flatMap(List::stream).toList(), name));
  }

  /** A row that is made of readings has a volume, though none was typed. */
  private static boolean has(Row row, Field field) {
    return field.feature().getEContainingClass() == row.eClass()
        && (field.in(row).isPresent()
            || field == Field.ROW_VOLUME && !((VolumeRow) row).getReadings().isEmpty());
  }

  private void readings(BalanceItem item, List<VolumeRow> rows) {
    across(
        "inputs.readings." + item.feature().getName(),
        Labels.text("report.title.readings", item.label()),
        rows.stream()
            .flatMap(row -> row.getReadings().stream())
            .map(reading -> Place.of(reading, Field.READING_VOLUME))
            .toList(),
        row -> period((Reading) row));
  }

  private void hours(List<District> zones) {
    for (Field field : Field.values()) {
      across(
          "inputs.hours." + field.feature().getName(),
          Labels.text("report.title.hours", field.label()),
          zones.stream()
              .flatMap(zone -> zone.getHours().stream())
              .filter(hour -> has(hour, field))
              .map(hour -> Place.of(hour, field))
              .toList(),
          EnteredTables::name);
    }
  }

  /** The periods down, and across the meters or zones that they belong to. */
  private void across(String key, String title, List<Place> places, Function<Row, String> period) {
    Map<Row, List<Place>> columns =
        places.stream()
            .collect(
                Collectors.groupingBy(
                    place -> (Row) place.owner().eContainer(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // Two readings of one meter may have the same period, and each needs a line.
    Map<Map.Entry<String, Integer>, Map<Row, DataCell>> lines = new LinkedHashMap<>();
    columns.forEach(
        (owner, column) -> {
          Map<String, Integer> seen = new HashMap<>();
          List<DataCell> cells = cells(column);
          for (int index = 0; index < column.size(); index++) {
            String name = period.apply((Row) column.get(index).owner());
            lines
                .computeIfAbsent(
                    Map.entry(name, seen.merge(name, 1, Integer::sum)), any -> new HashMap<>())
                .put(owner, cells.get(index));
          }
        });
    section.table(
        key,
        title,
        DataTable.of(
            Stream.concat(
                    Stream.of(Labels.text("report.column.period")),
                    columns.keySet().stream().map(owner -> title(name(owner), columns.get(owner))))
                .toList(),
            lines.entrySet().stream()
                .map(
                    line ->
                        DataRow.of(
                            line.getKey().getKey(),
                            columns.keySet().stream()
                                .map(
                                    owner ->
                                        line.getValue().getOrDefault(owner, DataCell.BLANK))))));
    section.note(
        key + ".note",
        remarks(places, row -> Place.within(name((Row) row.eContainer()), period.apply(row))));
  }

  private static String period(Reading reading) {
    return Dates.of(reading.getStart(), reading.getEnd())
        .map(
            dates ->
                InputTable.isNamedMonth(reading, dates)
                    ? Texts.capitalise(Formats.month(YearMonth.from(dates.start())))
                    : (StoredText.shown(reading.getName())
                            + " "
                            + Formats.between(dates.start(), dates.end()))
                        .strip())
        .orElse(name(reading));
  }

  private static String name(Row row) {
    String own = StoredText.shown(row.getName());
    if (row instanceof BurstClass bursts && !own.startsWith(Place.label(bursts.getPart()))) {
      return own.isEmpty()
          ? Place.label(bursts.getPart())
          : Place.within(Place.label(bursts.getPart()), own);
    }
    return own.isEmpty()
        ? Texts.capitalise(
            Labels.text(
                "model.place.row",
                Audits.rows(row.eContainer(), row.eContainmentFeature()).indexOf(row) + 1))
        : own;
  }

  private static String title(EReference list) {
    return Labels.text(
        "report.title.entered",
        list == Literals.NIGHT_INPUTS__DISTRICTS
            ? Labels.text("report.title.entered.zones")
            : list == Literals.ACTION_INPUTS__SCENARIOS
                ? Labels.text("report.title.entered.measures")
                : Place.label(list));
  }

  private String title(String label, List<Place> column) {
    return sharedUnit(column)
        .filter(unit -> !unit.isEmpty())
        .map(unit -> label + ", " + unit)
        .orElse(label);
  }

  /** Empty where a column was entered in several units. */
  private Optional<String> sharedUnit(List<Place> column) {
    List<String> units =
        column.stream()
            .filter(this::isShown)
            .map(new InputTable(results)::unit)
            .distinct()
            .toList();
    return units.size() == 1 ? Optional.of(units.getFirst()) : Optional.empty();
  }

  private boolean isShown(Place place) {
    return has((Row) place.owner(), Field.of(place.feature()).orElseThrow());
  }

  private List<DataCell> cells(List<Place> column) {
    var inputs = new InputTable(results);
    boolean hasOneUnit = sharedUnit(column).isPresent();
    List<DataCell> entered =
        column.stream()
            .map(place -> isShown(place) ? inputs.value(place) : DataCell.BLANK)
            .toList();
    List<DataCell> values = hasOneUnit ? results.formats().cells().aligned(entered) : entered;
    List<DataCell> cells = new ArrayList<>();
    for (Place place : column) {
      DataCell value = values.get(cells.size());
      DataCell limit = place.quantity().map(inputs::limit).orElse(DataCell.BLANK);
      cells.add(
          value
              .between(
                  "",
                  hasOneUnit || !isShown(place)
                      ? ""
                      : " " + Cells.unitAfter(value, inputs.unit(place)))
              .and(limit.between(limit.text().isEmpty() ? "" : " ", "")));
    }
    return cells;
  }

  private static String files(Row row) {
    Set<String> files = new TreeSet<>();
    row.eAllContents()
        .forEachRemaining(
            each -> files.add(each instanceof Quantity quantity ? InputTable.file(quantity) : ""));
    files.remove("");
    return String.join(", ", files);
  }

  /** The sign for an assumed value needs no remark. */
  private static String remarks(List<Place> places, Function<Row, String> name) {
    String assumed = StoredText.shown(Audits.ASSUMED);
    return places.stream()
        .flatMap(
            place ->
                place
                    .quantity()
                    .map(quantity -> InputTable.remarks(place, quantity))
                    .filter(remark -> !remark.isEmpty() && !remark.equals(assumed))
                    .map(
                        remark ->
                            Place.within(
                                    name.apply((Row) place.owner())
                                        + ", "
                                        + Texts.uncapitalise(Place.label(place.feature())),
                                    remark)
                                + (remark.endsWith(".") ? "" : "."))
                    .stream())
        .collect(Collectors.joining(" "));
  }
}
