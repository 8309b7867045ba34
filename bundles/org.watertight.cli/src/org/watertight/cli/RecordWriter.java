package org.watertight.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.checks.Finding;
import org.watertight.model.text.Formulas;

/** Writes records whose values are text, numbers or lists of findings. An absent one is empty. */
abstract sealed class RecordWriter {
  static RecordWriter of(Format format, List<String> keys, PrintWriter out) {
    try {
      return format == Format.csv ? new Csv(keys, out) : new Json(keys, out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  final void write(Map<String, Object> record) {
    try {
      print(record);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  abstract void print(Map<String, Object> record) throws IOException;

  abstract void finish();

  private static String plain(Number number) {
    return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
  }

  private static final class Csv extends RecordWriter {
    private static final CSVFormat FORMAT =
        CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final List<String> keys;
    private final PrintWriter out;

    Csv(List<String> keys, PrintWriter out) throws IOException {
      this.keys = keys;
      this.out = out;
      FORMAT.printRecord(out, keys.toArray());
    }

    @Override
    void print(Map<String, Object> record) throws IOException {
      FORMAT.printRecord(out, keys.stream().map(key -> cell(record.get(key))).toArray());
    }

    @Override
    void finish() {
      out.flush();
    }

    private static String cell(@Nullable Object value) {
      return switch (value) {
        case null -> "";
        case Number number -> plain(number);
        case List<?> findings ->
            Formulas.guard(
                findings.stream()
                    .map(Finding.class::cast)
                    .map(Finding::text)
                    .collect(Collectors.joining("; ")));
        default -> Formulas.guard(value.toString());
      };
    }
  }

  private static final class Json extends RecordWriter {
    private final List<String> keys;
    private final PrintWriter out;
    private final JsonWriter json;

    Json(List<String> keys, PrintWriter out) throws IOException {
      this.keys = keys;
      this.out = out;
      json = new JsonWriter(out);
      json.setIndent("  ");
      json.beginArray();
    }

    @Override
    void print(Map<String, Object> record) throws IOException {
      json.beginObject();
      for (String key : keys) {
        json.name(key);
        switch (record.get(key)) {
          case null -> json.nullValue();
          case Number number -> json.jsonValue(plain(number));
          case List<?> findings -> print(findings.stream().map(Finding.class::cast).toList());
          case Boolean flag -> json.value(flag);
          case Object text -> json.value(text.toString());
        }
      }
      json.endObject();
    }

    private void print(List<Finding> findings) throws IOException {
      json.beginArray();
      for (Finding finding : findings) {
        json.beginObject()
            .name("severity")
            .value(finding.severity().key())
            .name("message")
            .value(finding.message())
            .name("accepted")
            .value(finding.acceptedBecause().orElse(null))
            .endObject();
      }
      json.endArray();
    }

    @Override
    void finish() {
      try {
        json.endArray();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      out.println();
    }
  }
}
