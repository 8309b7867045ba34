package org.watertight.exchange.california;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.Line;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Filing;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * The export of AWWA audits from California's WUEdata portal. Only inputs are read: every result is
 * calculated afresh.
 */
final class CaliforniaExport {
  static final String SUPPLIER_ID = "DWR_ORGANIZATION_ID";
  static final String SUPPLIER = "WATER_SUPPLIER_NAME";
  static final String SYSTEM = "PWS_ID_OR_OTHER_ID";
  static final String SUBMITTED = "SUBMITTED_DATE";
  static final String START = "REPORTING_START_DATE";
  static final String END = "REPORTING_END_DATE";
  static final String UNITS = "VOLUME_REPORTING_UNITS";

  private static final Pattern NUMERIC = Pattern.compile(".*(vol|percent|cost|miles|psi)");

  private final Table table;
  private final Consumer<Problem> problems;
  private final CellReader cells;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, String> supplierNames = new HashMap<>();
  private final Map<String, Set<String>> supplierSystems = new HashMap<>();

  CaliforniaExport(Table table, ReadOptions options, Consumer<Problem> problems) {
    this.table = table;
    this.problems = problems;
    cells = new CellReader(options, table);
    IntStream.range(0, table.titles().size())
        .forEach(index -> columns.putIfAbsent(Heading.key(table.titles().get(index)), index));
  }

  void read(Consumer<AuditImporter.Entry> audits) {
    List<String> absent = CaliforniaRow.NEEDED.stream().filter(name -> index(name) < 0).toList();
    if (!absent.isEmpty()) {
      problems.accept(
          table.error(
              Table.row(table.header().number()),
              Labels.text("exchange.california.lacks", Texts.list(absent))));
      return;
    }
    survey();
    cells.doubtAboutDates().ifPresent(doubt -> problems.accept(table.warning("", doubt)));
    // Whether a filing is superseded shows only further down, so the rows are read twice.
    Map<List<String>, Map<Filing, Integer>> filings = new HashMap<>();
    for (Line line : table.lines()) {
      audit(line, problem -> {})
          .flatMap(Filing::of)
          .ifPresent(
              filing ->
                  filings
                      .computeIfAbsent(filing.system(), system -> new LinkedHashMap<>())
                      .put(filing, line.number()));
    }
    for (Line line : table.lines()) {
      audit(line, problems)
          .ifPresent(
              audit -> {
                Filing.of(audit)
                    .ifPresent(filing -> mark(audit, line, filing, filings.get(filing.system())));
                audits.accept(new AuditImporter.Entry(audit, line.number()));
              });
    }
  }

  /** The position of a column, or -1. */
  int index(String name) {
    return indexes.computeIfAbsent(name, any -> columns.getOrDefault(Heading.key(name), -1));
  }

  CellReader cells() {
    return cells;
  }

  private void survey() {
    int[] numeric =
        columns.entrySet().stream()
            .filter(column -> NUMERIC.matcher(column.getKey()).matches())
            .mapToInt(Map.Entry::getValue)
            .toArray();
    for (Line line : table.lines()) {
      for (int index : numeric) {
        if (!line.isNumber(index)) {
          cells.noteNumber(line.text(index), false);
        }
      }
      Stream.of(SUBMITTED, START, END)
          .forEach(date -> line.given(index(date)).ifPresent(cells::noteDate));
      // Suppliers respell their names; the last spelling serves for all their rows.
      line.given(index(SUPPLIER)).ifPresent(name -> supplierNames.put(supplier(line), name));
      ownSystem(line)
          .ifPresent(
              system ->
                  supplierSystems
                      .computeIfAbsent(supplier(line), any -> new HashSet<>())
                      .add(system));
    }
  }

  private String supplier(Line line) {
    return line.given(index(SUPPLIER_ID)).orElseGet(() -> Texts.fold(line.text(index(SUPPLIER))));
  }

  /** 310003 is CA0310003. */
  private Optional<String> ownSystem(Line line) {
    return line.given(index(SYSTEM))
        .map(
            id -> {
              String digits = id.replaceFirst("(?i)^CA[- ]?", "");
              return digits.matches("\\d{5,7}")
                  ? "CA" + "0".repeat(7 - digits.length()) + digits
                  : id;
            });
  }

  private Optional<Audit> audit(Line line, Consumer<Problem> report) {
    if (table.repeatsHeader(line)) {
      return Optional.empty();
    }
    Optional<Problem> misfit =
        table
            .misfit(line)
            .or(() -> Optional.of(line).filter(table::isCutShort).map(table::cutShort));
    if (misfit.isPresent()) {
      report.accept(misfit.get());
      return Optional.empty();
    }
    String client = supplierNames.getOrDefault(supplier(line), "");
    var row = new CaliforniaRow(this, line);
    if (row.isEmpty()) {
      report.accept(
          table.warning(
              Table.row(line.number()),
              client.isEmpty()
                  ? Labels.text("exchange.california.empty-row")
                  : Labels.text("exchange.california.empty-row-of", client)));
      return Optional.empty();
    }
    try {
      Audit audit =
          row.read(
              (column, cause) -> report.accept(table.warning(table.cell(line, column), cause)));
      Set<String> systems = supplierSystems.getOrDefault(supplier(line), Set.of());
      String system = ownSystem(line).orElse(systems.size() == 1 ? systems.iterator().next() : "");
      audit.setClient(client.isEmpty() ? null : client);
      audit.setSystem(system.isEmpty() ? null : system);
      String town = line.text(index("CITY_TOWN_MUNICIPALITY"));
      String year = Dates.of(audit).map(Dates::year).orElse(line.text(index("REPORTING_YEAR")));
      audit.setName(
          Texts.tidy(client + (systems.size() > 1 ? ", " + town + " " + system : "") + " " + year));
      // To the minute, since a spreadsheet that saves the file again drops the seconds.
      Optional.ofNullable(audit.getSubmission().getFiledAt())
          .ifPresent(
              filed ->
                  audit
                      .getSubmission()
                      .setFilingId(
                          "WUEdata "
                              + supplier(line)
                              + " "
                              + ownSystem(line).orElse("-")
                              + " "
                              + filed.truncatedTo(ChronoUnit.MINUTES)));
      return Optional.of(audit);
    } catch (UnreadableException fault) {
      report.accept(
          table.error(table.cell(line, row.column()), String.valueOf(fault.getMessage())));
      return Optional.empty();
    }
  }

  private void mark(Audit audit, Line line, Filing filing, Map<Filing, Integer> ofSystem) {
    audit
        .getSubmission()
        .setSuperseded(ofSystem.keySet().stream().anyMatch(filing::isSupersededBy));
    ofSystem.entrySet().stream()
        .filter(other -> other.getValue() < line.number() && filing.clashesWith(other.getKey()))
        .findFirst()
        .ifPresent(
            other ->
                problems.accept(
                    table.warning(
                        Table.row(line.number()),
                        Labels.text("exchange.california.same-id", other.getValue()))));
  }
}
