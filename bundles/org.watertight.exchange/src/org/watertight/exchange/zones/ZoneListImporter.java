package org.watertight.exchange.zones;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.analysis.sources.Ledger;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.LengthUnit;
import org.watertight.exchange.importing.NamedRows;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.UnitNames;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/** One zone a row. A zone that the audit has already is completed. */
public final class ZoneListImporter implements InputImporter {
  private static final String NAME =
      "zone|\\bdmas?\\b|district|sector|secteur|setor|zona|\\bdmc\\b";
  private static final String CODE =
      "^(?=.*\\b(id|code|ref|codigo|cod)\\b)(?=.*(" + NAME + "))|^(id|code|ref|codigo)$";
  private static final int MOST_ZONES = 5000;

  /** What a list can say of a zone, and the titles that say it. */
  private static final Map<Field, String> TITLES =
      new EnumMap<>(
          Map.of(
              Field.DISTRICT_CONNECTIONS,
                  "connection|\\bconns?\\b|services|acometida|conexion|branchement|ligac",
              Field.DISTRICT_MAINS,
                  "mains|length|\\bkm\\b|longitud|longueur|lineaire|extensao|comprimento",
              Field.DISTRICT_PROPERTIES,
                  "propert|household|dwelling|vivienda|logement|imove|economia",
              Field.DISTRICT_POPULATION,
                  "popula|people|inhabit|resident|poblacion|habitant|\\bpop\\b",
              Field.ZONE_PRESSURE,
                  "^(?!.*(night|inlet|critical|min|max)).*(pres(s|ion)|\\bazp\\b)"));

  @Override
  public SourceKind kind() {
    return SourceKind.ZONES;
  }

  @Override
  public boolean isColumn(String title) {
    return title.length() < 40
        && TITLES.values().stream()
            .anyMatch(words -> Pattern.compile(words).matcher(Columns.words(title)).find());
  }

  /** A table of audits may have a zone in each row too, but it has volumes. */
  @Override
  public boolean recognises(Table sheet) {
    var columns = new Columns(sheet);
    return likelyName(columns, NAME) >= 0
        && TITLES.keySet().stream()
            .anyMatch(field -> field != Field.ZONE_PRESSURE && likely(columns, field) >= 0)
        && columns.find("input|suppl|billed|authori|consum|volum|source|materia|diam") < 0
        && columns
            .all()
            .noneMatch(
                column ->
                    VolumeUnit.in(columns.title(column))
                        .filter(unit -> !unit.isFlow())
                        .isPresent());
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    return SheetQuestions.of(
        this,
        file,
        "sources.zones.about",
        (columns, choices) -> ask(columns, choices, target.formats()));
  }

  private static InputImporter.Reading ask(Columns columns, Choices choices, Formats formats)
      throws UnreadableException {
    int name =
        columns.ask(
            choices,
            "forms.night.zone",
            likelyName(columns, "(" + NAME + ").*(name|nom)", "^(name|nombre|nom|nome)$", NAME));
    int code =
        columns.ask(choices, "sources.zones.code", columns.find(column -> column != name, CODE));
    Map<Field, Integer> positions = new LinkedHashMap<>();
    for (Field field :
        List.of(
            Field.DISTRICT_CONNECTIONS,
            Field.DISTRICT_POPULATION,
            Field.DISTRICT_PROPERTIES,
            Field.ZONE_PRESSURE,
            Field.DISTRICT_MAINS)) {
      positions.put(field, columns.ask(choices, field.labelKey(), likely(columns, field)));
    }
    String mains = columns.title(positions.get(Field.DISTRICT_MAINS));
    String pressure = columns.title(positions.get(Field.ZONE_PRESSURE));
    Map<Field, NamedRows.Scale> units = new EnumMap<>(Field.class);
    LengthUnit.ask(choices, LengthUnit.in(mains))
        .ifPresent(unit -> units.put(Field.DISTRICT_MAINS, NamedRows.Scale.of(unit)));
    pressureUnit(choices, pressure)
        .ifPresent(unit -> units.put(Field.ZONE_PRESSURE, NamedRows.Scale.of(unit)));
    ReadOptions options = choices.style();
    positions.values().removeIf(column -> column < 0);
    if (name < 0 || positions.isEmpty()) {
      throw new UnreadableException(Labels.text("sources.zones.no-columns"));
    }
    if (positions.containsKey(Field.DISTRICT_MAINS) && !units.containsKey(Field.DISTRICT_MAINS)) {
      throw new UnreadableException(options.advice("sources.add.no-length-unit", mains));
    }
    if (positions.containsKey(Field.ZONE_PRESSURE) && !units.containsKey(Field.ZONE_PRESSURE)) {
      throw new UnreadableException(Labels.text("sources.zones.no-pressure-unit", pressure));
    }
    return progress ->
        new NamedRows(columns, name, code == name ? Columns.NONE : code, positions, units, options)
            .read("forms.night.zone", Ledger::zone, formats, progress);
  }

  private static Optional<Unit> pressureUnit(Choices choices, String title) {
    List<Unit> units = List.of(Unit.METRE_HEAD, Unit.BAR, Unit.PSI, Unit.KILOPASCAL);
    int likely =
        Stream.of(Columns.words(title).split("[ ()\\[\\],]+"))
            .flatMap(word -> UnitNames.find(word.replace("mca", "m"), units::contains).stream())
            .mapToInt(units::indexOf)
            .findFirst()
            .orElse(-1);
    int index =
        choices.oneOf(
            "sources.zones.pressure-unit",
            Stream.concat(
                    Stream.of(Labels.text("sources.column.not-stated")),
                    units.stream().map(Unit::symbol))
                .toList(),
            likely + 1);
    return index == 0 ? Optional.empty() : Optional.of(units.get(index - 1));
  }

  /** No zone stands in the list twice. */
  private static int likelyName(Columns columns, String... patterns) {
    return columns.find(
        column ->
            TITLES.keySet().stream().noneMatch(field -> likely(columns, field) == column)
                && columns.table().lines().size() <= MOST_ZONES
                && 2 * columns.sample(column).stream().distinct().count()
                    > columns.sample(column).size(),
        patterns);
  }

  private static int likely(Columns columns, Field field) {
    return columns.find(
        column ->
            columns.holdsNumbers(column)
                && !columns.isTitled(
                    column,
                    field == Field.ZONE_PRESSURE ? "^(pressure )?zone$" : "density|\\bper\\b|/"),
        TITLES.get(field));
  }
}
