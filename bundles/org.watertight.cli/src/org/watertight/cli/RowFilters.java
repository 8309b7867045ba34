package org.watertight.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that says which rows of a repair log count. */
final class RowFilters {
  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      order = 8,
      description =
          "Count only such rows. Repeat it for other columns, or for other values of one.")
  List<String> where = new ArrayList<>();

  /** The values that count, by their column. */
  Map<String, Set<String>> parse(CommandLine.Model.@Nullable CommandSpec spec) {
    Map<String, Set<String>> filters = new HashMap<>();
    for (String filter : where) {
      int sign = filter.indexOf('=');
      if (sign < 1) {
        throw Watertight.misuse(spec, "--where takes COLUMN=VALUE, not '" + filter + "'");
      }
      filters
          .computeIfAbsent(filter.substring(0, sign), column -> new HashSet<>())
          .add(filter.substring(sign + 1));
    }
    return filters;
  }
}
