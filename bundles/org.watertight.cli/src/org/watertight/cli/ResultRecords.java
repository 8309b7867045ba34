package org.watertight.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.watertight.analysis.Results;
import org.watertight.analysis.figures.Components;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;

/** Every result under its key, for programs. */
final class ResultRecords implements ResultWriter {
  private static final String LIMIT = "_limit";

  /** New keys go last, for scripts that count columns. */
  private static final Figure LATER = Figure.APPARENT_PER_CONNECTION;

  private final RecordWriter writer;

  ResultRecords(Format format, PrintWriter out) {
    List<String> keys =
        new ArrayList<>(List.of("name", "client", "system", "source_row", "wbi_band"));
    Arrays.stream(Figure.values())
        .filter(figure -> figure != LATER)
        .map(Figure::key)
        .forEach(key -> keys.addAll(List.of(key, key + LIMIT)));
    keys.addAll(
        List.of(
            "verdict",
            "inputs_without_limit",
            "findings",
            "convention",
            "period_start",
            "period_end",
            "validity_score",
            "filed_at",
            "superseded"));
    keys.addAll(List.of(LATER.key(), LATER.key() + LIMIT));
    writer = RecordWriter.of(format, keys, out);
  }

  @Override
  public void write(Results results, OptionalInt sourceRow) {
    Map<String, Object> record = identity(results.audit(), sourceRow);
    results.band().ifPresent(band -> record.put("wbi_band", band.name()));
    for (Figure figure : Figure.values()) {
      results.value(figure).ifPresent(value -> record.put(figure.key(), value));
      results.limit(figure).ifPresent(limit -> record.put(figure.key() + LIMIT, limit));
    }
    record.put("inputs_without_limit", results.exactInputCount());
    results
        .sheet()
        .components()
        .flatMap(Components::verdict)
        .ifPresent(verdict -> record.put("verdict", verdict.name().toLowerCase(Locale.ROOT)));
    record.put("findings", results.findings());
    Audit audit = results.audit();
    record.put("convention", Audits.isAwwa(audit) ? "awwa-v5" : "iwa");
    record.put("period_start", audit.getPeriodStart());
    record.put("period_end", audit.getPeriodEnd());
    record.put(
        "validity_score", Field.VALIDITY_SCORE.in(audit).map(Quantity::getValue).orElse(null));
    record.put("filed_at", audit.getFiledAt());
    record.put("superseded", audit.isSuperseded());
    writer.write(record);
  }

  @Override
  public void finish() {
    writer.finish();
  }

  static Map<String, Object> identity(Audit audit, OptionalInt sourceRow) {
    Map<String, Object> record = new HashMap<>();
    record.put("name", Audits.title(audit));
    record.put("client", audit.getClient());
    record.put("system", audit.getSystem());
    sourceRow.ifPresent(row -> record.put("source_row", row));
    return record;
  }
}
