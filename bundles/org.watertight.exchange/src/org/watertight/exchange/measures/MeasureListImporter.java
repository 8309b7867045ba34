package org.watertight.exchange.measures;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.NamedRows;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;

/**
 * One measure a row, with the saving that its author expects. A measure that the audit has under
 * the same name is completed.
 */
public final class MeasureListImporter implements InputImporter {
  private static final String NAME =
      "^(name|measure|option|project|action|medida|mesure|nombre|nom|nome)$";
  private static final Map<Field, String> TITLES =
      new EnumMap<>(
          Map.of(
              Field.START_YEAR, "^start|inicio|debut",
              Field.RAMP_YEARS, "full effect|ramp|pleno efe|plein effet",
              Field.LIFE, "\\blife|vida|duree de vie",
              Field.CAPITAL, "capital|capex|invest|inversion",
              Field.OPTION_COST,
                  "(yearly|annual|running|operating) cost|opex|cost a year|(coste?o?|cout|custo) an+u[ae]l",
              Field.REAL_SAVED,
                  "(real|leak).*sav|sav.*(real|leak)|reales ahorr|reelles econom|reais econom",
              Field.APPARENT_RECOVERED, "ap+arent.*(recover|recuper)"));

  @Override
  public SourceKind kind() {
    return SourceKind.MEASURES;
  }

  @Override
  public boolean isColumn(String title) {
    return title.length() < 50
        && TITLES.values().stream()
            .anyMatch(words -> Pattern.compile(words).matcher(Columns.words(title)).find());
  }

  @Override
  public boolean recognises(Table sheet) {
    var columns = new Columns(sheet);
    return columns.find(NAME) >= 0
        && (columns.find(TITLES.get(Field.REAL_SAVED), TITLES.get(Field.APPARENT_RECOVERED)) >= 0
            || columns.find("capital cost|capex") >= 0);
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    return SheetQuestions.of(
        this,
        file,
        "business.import.about",
        (columns, choices) -> {
          int name = columns.ask(choices, "business.column.measure", columns.find(NAME));
          Map<Field, Integer> positions = new LinkedHashMap<>();
          TITLES.forEach(
              (field, words) ->
                  positions.put(
                      field, columns.ask(choices, field.labelKey(), columns.find(words))));
          positions.values().removeIf(column -> column < 0);
          Function<Field, String> title = field -> columns.title(positions.get(field));
          Optional<VolumeUnit> likely =
              positions.keySet().stream()
                  .filter(field -> field.measure() == Measure.VOLUME)
                  .findFirst()
                  .map(title)
                  .flatMap(MeasureScales::volumeUnit);
          Optional<VolumeUnit> unit = VolumeUnit.ask(choices, likely, true);
          ReadOptions options = choices.style();
          if (name < 0 || positions.isEmpty()) {
            throw new UnreadableException(Labels.text("business.import.no-columns"));
          }
          Map<Field, NamedRows.Scale> scales = new EnumMap<>(Field.class);
          for (Field field : positions.keySet()) {
            // A column with a unit of its own keeps it. The user's choice is for the first, and
            // those like it.
            scales.put(
                field,
                field.measure() != Measure.VOLUME
                    ? MeasureScales.of(field, title.apply(field), target.audit())
                    : MeasureScales.ofVolume(
                        title.apply(field),
                        MeasureScales.volumeUnit(title.apply(field))
                            .filter(own -> likely.filter(own::isSame).isEmpty())
                            .or(() -> unit)
                            .orElseThrow(
                                () ->
                                    new UnreadableException(
                                        options.advice("sources.add.no-volume-unit")))));
          }
          return progress ->
              new NamedRows(columns, name, Columns.NONE, positions, scales, options)
                  .read(
                      "business.column.measure",
                      (ledger, each) -> ledger.row(Literals.ACTION_INPUTS__SCENARIOS, each),
                      target.formats(),
                      progress);
        });
  }
}
