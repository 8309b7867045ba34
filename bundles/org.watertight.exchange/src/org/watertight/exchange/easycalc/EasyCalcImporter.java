package org.watertight.exchange.easycalc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Issued;
import org.watertight.analysis.sheet.Stated;
import org.watertight.exchange.importing.WorkbookImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.Unit;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.WorkbookTopic;

/**
 * A workbook of WB-EasyCalc. Its captions change with its language, so only the names of its sheets
 * and the places of its cells are relied on.
 */
public final class EasyCalcImporter implements WorkbookImporter {
  private static final String KNOWN_VERSION = "5.16";
  private static final Pattern VERSION = Pattern.compile("\\d+[.,]\\d+");

  /**
   * A sheet of inputs, with the cell of its last caption. That cell moves if rows or columns are
   * added or taken away.
   */
  private record Layout(String sheet, int lastInputRow, String captionColumn, int captionRow) {
    boolean fits(FixedSheet cells) {
      return !cells.hasAnythingBelow(lastInputRow)
          || (!cells.text(captionColumn, captionRow).isEmpty()
              && IntStream.rangeClosed(1, 4)
                  .allMatch(below -> cells.text(captionColumn, captionRow + below).isEmpty()));
    }
  }

  private static final List<Layout> LAYOUT =
      List.of(
          new Layout("Sys. Input", 70, "B", 79),
          new Layout("Billed Cons", 25, "B", 28),
          new Layout("Unb. Cons.", 23, "B", 32),
          new Layout("Unauth. Cons.", 22, "B", 31),
          new Layout("Meter Errors", 40, "D", 49),
          new Layout("Network", 32, "F", 39),
          new Layout("Pressure", 26, "B", 33),
          new Layout("Intermittent Supply", 26, "B", 33),
          new Layout("Financial Data", 35, "B", 35));

  /** One of the workbook's results. Its margin, a fraction, is in the second cell if it has one. */
  private record Result(Figure figure, String sheet, String cell, String margin) {}

  private static final String BALANCE = "Water Balance m3";
  private static final List<Result> RESULTS =
      List.of(
          new Result(Figure.SYSTEM_INPUT, BALANCE, "B19", "B21"),
          new Result(Figure.BILLED_AUTHORISED, BALANCE, "T8", ""),
          new Result(Figure.UNBILLED, BALANCE, "T16", "T20"),
          new Result(Figure.UNAUTHORISED, BALANCE, "AC24", "AO25"),
          new Result(Figure.APPARENT_LOSSES, BALANCE, "T26", "T29"),
          new Result(Figure.REAL_LOSSES, BALANCE, "T34", "AH35"),
          new Result(Figure.ALL_MAINS, "Network", "D37", ""),
          new Result(Figure.CONNECTIONS, "Network", "H30", "J24"),
          new Result(Figure.PRESSURE, "PIs", "F11", "H11"),
          new Result(Figure.UARL, "PIs", "F19", "H19"),
          new Result(Figure.ILI, "PIs", "F25", "H25"));

  @Override
  public String name() {
    return "WB-EasyCalc";
  }

  @Override
  public boolean recognises(TableFile file) {
    return file.grids().size() > 1
        && (LAYOUT.subList(0, 5).stream()
                    .filter(layout -> FixedSheet.of(file, layout.sheet).isPresent())
                    .count()
                >= 3
            || FixedSheet.of(file, "Start")
                .filter(start -> start.text("B", 2).contains("EasyCalc"))
                .isPresent());
  }

  @Override
  public Optional<Audit> read(TableFile file, Consumer<Problem> problems) {
    String version =
        FixedSheet.of(file, "Start")
            .flatMap(start -> VERSION.matcher(start.text("B", 7)).results().findFirst())
            .map(found -> found.group().replace(',', '.'))
            .orElse("");
    String program = (name() + " " + version).strip();
    try {
      checkLayout(file, program);
      Audit audit = Audits.create("");
      new EasyCalcInputs(file, audit).read();
      audit.setNote("Inputs from the " + program + " workbook “" + file.shortName() + "”.");
      keepResults(file, audit, program);
      Results results = Results.of(audit, Locale.getDefault(Locale.Category.FORMAT));
      List<Stated> stated = Stated.of(results.sheet());
      boolean agrees = stated.stream().noneMatch(Stated::differs);
      if (!version.equals(KNOWN_VERSION)) {
        // Only its own results can show that another version has been read rightly.
        if (!agrees || stated.stream().noneMatch(result -> result.figure() == Figure.REAL_LOSSES)) {
          throw new UnreadableException(Labels.text("exchange.easycalc.other-version", program));
        }
        problems.accept(
            Problem.warning(
                file.name(), "", Labels.text("exchange.easycalc.checked-version", program)));
      } else if (!agrees) {
        problems.accept(
            Problem.warning(
                file.name(),
                "",
                Texts.uncapitalise(WorkbookTopic.conclusion(results)).replaceFirst("\\.$", "")));
      }
      return Optional.of(audit);
    } catch (UnreadableException fault) {
      problems.accept(Problem.error(file.name(), "", String.valueOf(fault.getMessage())));
      return Optional.empty();
    }
  }

  private static void checkLayout(TableFile file, String program) throws UnreadableException {
    if (FixedSheet.of(file, "Start").isEmpty()) {
      throw new UnreadableException(
          Labels.text("exchange.easycalc.other-layout", program, "Start"));
    }
    for (Layout layout : LAYOUT) {
      if (FixedSheet.of(file, layout.sheet).filter(layout::fits).isEmpty()) {
        throw new UnreadableException(
            Labels.text("exchange.easycalc.other-layout", program, layout.sheet));
      }
    }
  }

  private static void keepResults(TableFile file, Audit audit, String program) {
    for (Result result : RESULTS) {
      Unit unit = result.figure.measure().metric();
      FixedSheet.of(file, result.sheet)
          .ifPresent(
              sheet ->
                  at(sheet, result.cell)
                      .map(unit::toBase)
                      .ifPresent(
                          value ->
                              audit
                                  .getSubmission()
                                  .getStated()
                                  .add(
                                      Issued.figure(
                                          result.figure.key(),
                                          value,
                                          Math.abs(value * at(sheet, result.margin).orElse(0.0)),
                                          unit))));
    }
    audit.getSubmission().setStatedBy(program);
  }

  private static Optional<Double> at(FixedSheet sheet, String cell) {
    return cell.isEmpty()
        ? Optional.empty()
        : sheet
            .result(cell.replaceAll("\\d", ""), Integer.parseInt(cell.replaceAll("\\D", "")))
            .map(BigDecimal::doubleValue);
  }
}
