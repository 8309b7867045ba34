package org.watertight.exchange.audits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.table.TableWriter;
import org.watertight.model.audit.Audit;

/**
 * Gathers audits into an audit table. Figures keep their units, so a column may stand once for each
 * unit.
 */
public final class AuditExport {
  private final Map<FlatAudit.Key, Integer> positions = new HashMap<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** Returns what the table cannot hold of the audit, if anything. */
  public Optional<String> add(Audit audit) {
    var flat = new FlatAudit(audit);
    flat.cells().keySet().forEach(key -> positions.putIfAbsent(key, positions.size()));
    @Nullable Object[] row = new @Nullable Object[positions.size()];
    flat.cells().forEach((key, value) -> row[positions.get(key)] = value);
    rows.add(row);
    return flat.loss();
  }

  public int size() {
    return rows.size();
  }

  public byte[] write(TableWriter format) throws IOException {
    List<FlatAudit.Key> keys =
        positions.keySet().stream()
            .sorted(
                Comparator.comparing((FlatAudit.Key key) -> Column.ALL.indexOf(key.column()))
                    .thenComparing(FlatAudit.Key::isLimit)
                    .thenComparing(FlatAudit.Key::unit))
            .toList();
    int[] order = keys.stream().mapToInt(positions::get).toArray();
    return format.write(
        "Audits",
        keys.stream().map(FlatAudit.Key::heading).toList(),
        rows.stream()
            .map(
                row ->
                    Arrays.stream(order)
                        .<Object>mapToObj(
                            at -> at < row.length ? Objects.requireNonNullElse(row[at], "") : "")
                        .toList()));
  }
}
