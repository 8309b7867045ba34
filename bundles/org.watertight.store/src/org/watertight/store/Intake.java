package org.watertight.store;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.text.Texts;

/**
 * Brings audits into a workspace without making twins or overwriting unasked. An audit is already
 * there if one has the same client, system, name and dates.
 */
public final class Intake {
  /** What became of one audit. */
  public enum Outcome {
    ADDED,
    UNCHANGED,
    REPLACED,
    KEPT
  }

  /** The outcome, and the file that it concerns. */
  public record Receipt(Outcome outcome, Path path) {}

  private final Workspace workspace;
  private final boolean replace;
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
  private final Map<List<String>, Deque<Path>> present = new HashMap<>();

  /** A file that cannot be read is no match for anything, and is left alone. */
  public Intake(Workspace workspace, boolean replace, Consumer<StoreException> unreadable)
      throws StoreException {
    this.workspace = workspace;
    this.replace = replace;
    workspace.createIfAbsent(List::of);
    workspace.forEach(
        file ->
            present
                .computeIfAbsent(identity(file.audit()), key -> new ArrayDeque<>())
                .add(file.path()),
        unreadable);
  }

  public Receipt take(Audit audit) throws StoreException {
    Receipt receipt = place(audit);
    counts.merge(receipt.outcome(), 1, Integer::sum);
    return receipt;
  }

  /** Such as "28 audits added, 2 audits unchanged". */
  public String summary() {
    return counts.isEmpty()
        ? "nothing imported"
        : counts.entrySet().stream()
            .map(
                count ->
                    Texts.count(count.getValue(), "audit")
                        + " "
                        + count.getKey().name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
  }

  private Receipt place(Audit audit) throws StoreException {
    // Each file answers for one row, so rows that share a name still get a file each.
    Deque<Path> matches = present.get(identity(audit));
    if (matches == null || matches.isEmpty()) {
      return new Receipt(Outcome.ADDED, workspace.add(audit).path());
    }
    Path path = matches.remove();
    Audit stored = AuditFile.open(path).audit();
    if (EcoreUtil.equals(inputsOf(stored), inputsOf(audit))) {
      return new Receipt(Outcome.UNCHANGED, path);
    }
    if (!replace) {
      return new Receipt(Outcome.KEPT, path);
    }
    audit.setId(stored.getId());
    new AuditFile(path, audit, new byte[0]).overwrite();
    return new Receipt(Outcome.REPLACED, path);
  }

  private static List<String> identity(Audit audit) {
    return List.of(
        Texts.fold(audit.getClient()),
        Texts.fold(audit.getSystem()),
        Texts.fold(audit.getName()),
        String.valueOf(audit.getPeriodStart()),
        String.valueOf(audit.getPeriodEnd()));
  }

  private static Audit inputsOf(Audit audit) {
    Audit copy = EcoreUtil.copy(audit);
    copy.setId(null);
    copy.setFormatVersion(0);
    copy.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Row row) {
                row.setId(null);
              } else if (object instanceof Quantity quantity && quantity.getValue() != null) {
                quantity.setValue(quantity.getValue().stripTrailingZeros());
              }
            });
    return copy;
  }
}
