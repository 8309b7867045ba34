package org.watertight.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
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

  private static final List<Figure> FIRST =
      List.of(EnumSet.complementOf(EnumSet.of(LATER)).toArray(new Figure[0]));

  private final RecordWriter writer;

  ResultRecords(Format format, PrintWriter out) {
    List<String> keys =
        new ArrayList<>(List.of("name", "client", "system", "source_row", "wbi_band"));
    FIRST.forEach(figure -> keys.addAll(List.of(figure.key(), figure.key() + LIMIT)));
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

  /** In the order of the keys. */
  @Override
  public Runnable prepare(Results results, OptionalInt sourceRow) {
    Audit audit = results.audit();
    List<@Nullable Object> values = new ArrayList<>(writer.keys.size());
    values.add(Audits.title(audit));
    values.add(audit.getClient());
    values.add(audit.getSystem());
    values.add(sourceRow.isPresent() ? sourceRow.getAsInt() : null);
    values.add(results.band().orElse(null));
    for (Figure figure : FIRST) {
      add(results, figure, values);
    }
    values.add(
        results
            .sheet()
            .components()
            .flatMap(Components::verdict)
            .map(verdict -> verdict.name().toLowerCase(Locale.ROOT))
            .orElse(null));
    values.add(results.exactInputCount());
    values.add(results.findings());
    values.add(Audits.isAwwa(audit) ? "awwa-v5" : "iwa");
    values.add(audit.getPeriodStart());
    values.add(audit.getPeriodEnd());
    values.add(Field.VALIDITY_SCORE.in(audit).map(Quantity::getValue).orElse(null));
    values.add(audit.getFiledAt());
    values.add(audit.isSuperseded());
    add(results, LATER, values);
    String rendered = writer.render(values.toArray());
    return () -> writer.print(rendered);
  }

  private static void add(Results results, Figure figure, List<@Nullable Object> values) {
    boolean isKnown = results.get(figure).isKnown();
    values.add(isKnown ? results.value(figure).orElseThrow() : null);
    values.add(isKnown ? results.limit(figure).orElseThrow() : null);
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
