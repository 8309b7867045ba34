package org.watertight.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.checks.Finding;
import org.watertight.model.text.SpreadsheetFormulas;

/** Writes records whose values are text, numbers or lists of findings. An absent one is empty. */
abstract sealed class RecordWriter {
  final List<String> keys;
  final PrintWriter out;

  private RecordWriter(List<String> keys, PrintWriter out) {
    this.keys = keys;
    this.out = out;
  }

  static RecordWriter of(Format format, List<String> keys, PrintWriter out) {
    return format == Format.csv ? new Csv(keys, out) : new Json(keys, out);
  }

  final void write(Map<String, Object> record) {
    print(render(keys.stream().map(record::get).toArray()));
  }

  /** Takes the values in the order of the keys. Any thread may call it. */
  final String render(@Nullable Object[] values) {
    var text = new StringBuilder(16 * values.length);
    try {
      render(values, text);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return text.toString();
  }

  abstract void render(@Nullable Object[] values, StringBuilder text) throws IOException;

  abstract void print(String rendered);

  abstract void finish();

  /** The shortest digits that give the number back, without an exponent or a closing zero. */
  private static void append(double number, StringBuilder text) {
    double size = Math.abs(number);
    if (size < 1e15 && number == (long) number) {
      text.append((long) number);
    } else if (size >= 1e-3 && size < 1e7) {
      // Java 21 would append the number itself one digit at a time.
      text.append(Double.toString(number));
    } else {
      text.append(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
  }

  private static final class Csv extends RecordWriter {
    Csv(List<String> keys, PrintWriter out) {
      super(keys, out);
      print(render(keys.toArray()));
    }

    @Override
    void render(@Nullable Object[] values, StringBuilder text) throws IOException {
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        if (value instanceof Number number) {
          append(number.doubleValue(), i == 0 ? text : text.append(','));
        } else if (value == null && i > 0) {
          text.append(',');
        } else {
          CSVFormat.DEFAULT.print(SpreadsheetFormulas.guard(words(value)), text, i == 0);
        }
      }
      text.append('\n');
    }

    @Override
    void print(String rendered) {
      out.write(rendered);
    }

    @Override
    void finish() {
      out.flush();
    }

    private static String words(@Nullable Object value) {
      if (value instanceof List<?> findings) {
        var all = new StringJoiner("; ");
        findings.forEach(finding -> all.add(Finding.class.cast(finding).text()));
        return all.toString();
      }
      return Objects.toString(value, "");
    }
  }

  /** The JSON is laid out by hand, so that several threads can each render a record. */
  private static final class Json extends RecordWriter {
    private static final String INDENT = "\n    ";
    private final List<String> names;
    private boolean isEmpty = true;

    Json(List<String> keys, PrintWriter out) {
      super(keys, out);
      names = keys.stream().map(key -> INDENT + "\"" + key + "\": ").toList();
      out.write('[');
    }

    @Override
    void render(@Nullable Object[] values, StringBuilder text) throws IOException {
      for (int i = 0; i < values.length; i++) {
        Object value = values[i];
        text.append(i == 0 ? '{' : ',').append(names.get(i));
        if (value instanceof Number number) {
          append(number.doubleValue(), text);
        } else if (value == null || value instanceof Boolean) {
          text.append(value);
        } else {
          text.append(escaped(value).replace("\n", INDENT));
        }
      }
      text.append("\n  }");
    }

    private static String escaped(Object value) throws IOException {
      var text = new StringWriter();
      try (var json = new JsonWriter(text)) {
        if (value instanceof List<?> findings) {
          json.setIndent("  ");
          json.beginArray();
          for (Object each : findings) {
            Finding finding = Finding.class.cast(each);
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
        } else {
          json.value(value.toString());
        }
      }
      return text.toString();
    }

    @Override
    void print(String rendered) {
      out.write(isEmpty ? "\n  " : ",\n  ");
      out.write(rendered);
      isEmpty = false;
    }

    @Override
    void finish() {
      out.println(isEmpty ? "]" : "\n]");
    }
  }
}
