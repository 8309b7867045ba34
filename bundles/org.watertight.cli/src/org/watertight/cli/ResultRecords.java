package org.watertight.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.watertight.analysis.Results;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;

/** Every result under its key, for programs. */
final class ResultRecords implements ResultWriter {
  private static final String LIMIT = "_limit";

  /** Keys of the bottom-up analysis. They are part of the output, and always empty. */
  private static final List<String> COMPONENT_KEYS =
      List.of(
          "background_m3",
          "reported_m3",
          "unreported_m3",
          "component_real_losses_m3",
          "hidden_losses_m3");

  private final RecordWriter writer;

  ResultRecords(Format format, PrintWriter out) {
    List<String> keys =
        new ArrayList<>(List.of("name", "client", "system", "source_row", "wbi_band"));
    Stream.concat(Arrays.stream(Figure.values()).map(Figure::key), COMPONENT_KEYS.stream())
        .forEach(key -> keys.addAll(List.of(key, key + LIMIT)));
    keys.addAll(List.of("inputs_without_limit", "findings"));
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
    record.put("findings", results.findings());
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
