package org.watertight.exchange.pipes;

import java.util.Optional;
import java.util.regex.Pattern;
import org.watertight.exchange.importing.Choices;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.LengthUnit;
import org.watertight.exchange.importing.Months;
import org.watertight.exchange.importing.RowFilter;
import org.watertight.exchange.importing.SheetQuestions;
import org.watertight.exchange.repairs.RepairLog;
import org.watertight.exchange.repairs.SizeUnit;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;

/**
 * One pipe a row, from a GIS or an EPANET model. It gives an audit its mains, and a repair log its
 * break rates.
 */
public final class PipeRegisterImporter implements InputImporter {
  private static final String LENGTH =
      "length|\\bleng?\\b|longitud|longueur|lineaire|comprimento|extensao";
  private static final String SIZE = "diam|\\bdia\\b|\\bdn\\b|size|calibre";
  private static final String MATERIAL = "materia|\\bmatl?\\b";

  /** The length that a GIS works out itself, in the unit of its map. */
  private static final String GIS_LENGTH = "^shape\\W*(st)?leng";

  private static final Pattern OUT_OF_USE =
      Pattern.compile(
          "abandon|^abn?d?n?$|^service( (line|pipe|connection))?s?$|lateral|sewer|acometida|branchement|^ramal|remov|retir|propos|planned|inactiv|out of|not in|decommis|disused|fuera de|hors service|desativ|projet|proyect");

  @Override
  public SourceKind kind() {
    return SourceKind.PIPES;
  }

  @Override
  public boolean isColumn(String title) {
    return title.length() < 40
        && Pattern.compile(String.join("|", LENGTH, SIZE, MATERIAL))
            .matcher(Columns.words(title))
            .find();
  }

  /**
   * A repair log may give the length of the new piece of pipe, but it has the date of a burst too.
   */
  @Override
  public boolean recognises(Table sheet) {
    var columns = new Columns(sheet);
    return likelyLength(columns) >= 0
        && columns.find(SIZE, MATERIAL) >= 0
        && columns.find(
                column ->
                    columns.mostly(column, Months::isWhen) && !columns.isTitled(column, "last"),
                "incident|report|repair|repar|break|burst|leak|^(date|fecha|data)$")
            < 0;
  }

  @Override
  public Questions open(TableFile file, Results target) throws UnreadableException {
    return SheetQuestions.of(
        this, file, "sources.pipes.about", (columns, choices) -> ask(columns, choices, target));
  }

  private static InputImporter.Reading ask(Columns columns, Choices choices, Results target)
      throws UnreadableException {
    int length = columns.ask(choices, "sources.pipes.length", likelyLength(columns));
    int likelySize = columns.find(column -> !columns.isTitled(column, "undersize|oversize"), SIZE);
    // A register that has its sizes in millimetres is drawn on a metric map.
    boolean isTakenAsMetres =
        LengthUnit.in(columns.title(length)).isEmpty()
            && columns.isTitled(length, GIS_LENGTH)
            && likelySize >= 0
            && likelySizeUnit(columns, likelySize) == SizeUnit.mm;
    Optional<Unit> unit =
        LengthUnit.ask(
            choices,
            isTakenAsMetres ? Optional.of(Unit.METRE) : LengthUnit.in(columns.title(length)));
    int size = columns.ask(choices, "imports.recipe.size", likelySize);
    SizeUnit sizeUnit = SizeUnit.ask(choices, likelySizeUnit(columns, size));
    int material =
        columns.ask(
            choices,
            "sources.column.material",
            columns.find(column -> !columns.isTitled(column, "lin(ed|ing|er)|coat"), MATERIAL));
    int laid =
        columns.ask(
            choices,
            "sources.pipes.laid",
            columns.find(
                column -> !columns.isTitled(column, "lin(ed|ing)|rehab"),
                "laid|install|instal|built|constr|\\bpose\\b|assent",
                "year|\\bano\\b|annee|^age\\b"));
    int id =
        columns.ask(
            choices,
            "sources.column.pipe-id",
            columns.find(RepairLog.PIPE_ID, "^(id|ref|code|codigo|pipe|link)$", "facility ?id"));
    int zone =
        columns.ask(
            choices,
            "forms.night.zone",
            columns.find("\\bdma\\b", "^(zone|district|sector|secteur|setor|zona)", "zone"));
    ReadOptions options = choices.style();
    var filter =
        new RowFilter(
            columns,
            choices,
            "status|^state$|estado|statut|\\betat\\b|situacao|type|tipo|categor|function"
                + "|life ?cycle|in ?service|operat|activ|condition|situacion",
            OUT_OF_USE);
    if (length < 0 || unit.isEmpty()) {
      throw new UnreadableException(
          length < 0
              ? Labels.text("sources.pipes.no-length")
              : options.advice("sources.add.no-length-unit", columns.title(length)));
    }
    var recipe =
        new PipeReader.Recipe(
            length,
            unit.get(),
            size,
            sizeUnit,
            material,
            laid,
            id,
            zone,
            line -> !filter.leavesOut(line),
            options);
    String caution =
        isTakenAsMetres && unit.get() == Unit.METRE
            ? Labels.text("sources.pipes.gis-length", columns.title(length))
            : "";
    return progress -> new PipeReader(columns, recipe, target).read(caution, progress);
  }

  /** One whose title has a unit comes first. */
  private static int likelyLength(Columns columns) {
    int withUnit =
        columns.find(
            column ->
                columns.holdsNumbers(column) && LengthUnit.in(columns.title(column)).isPresent(),
            LENGTH,
            "^(km|miles)$");
    return withUnit >= 0 ? withUnit : columns.find(columns::holdsNumbers, LENGTH);
  }

  /**
   * Without a unit in the title, sizes that are mostly below those of any main in millimetres are
   * inches.
   */
  private static SizeUnit likelySizeUnit(Columns columns, int size) {
    return SizeUnit.inTitle(columns.title(size))
        .orElseGet(
            () ->
                columns.mostly(
                        size,
                        text ->
                            NumberReader.POINT
                                .tryRead(text)
                                .filter(
                                    number ->
                                        number.doubleValue() >= 1 && number.doubleValue() <= 24)
                                .isPresent())
                    ? SizeUnit.in
                    : SizeUnit.mm);
  }
}
