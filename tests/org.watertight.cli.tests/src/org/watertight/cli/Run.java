package org.watertight.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One command, with what it printed. */
record Run(int code, String out, String err) {
  static Run of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int code =
        Watertight.run(
            Arrays.stream(arguments).map(String::valueOf).toList(),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Run(code, out.toString(), err.toString());
  }

  List<CSVRecord> records() throws IOException {
    return parse(out);
  }

  List<String> column(String key) throws IOException {
    return records().stream().map(record -> record.get(key)).toList();
  }

  static List<CSVRecord> parse(String csv) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(csv.replace("\uFEFF", ""), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }
}
