package org.watertight.model.inputs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.Tallied;
import org.watertight.model.audit.Tally;
import org.watertight.model.text.Texts;

/** Reads an audit's record of the client's files. */
public final class SourceFiles {
  private static final int SHORT_FINGERPRINT = 12;

  private static final Pattern CORRECTION =
      Pattern.compile(
          "\\b(v|rev|version) ?\\d+\\b|\\b(corr[ei]\\w+|revis\\w+|updated?|fixed|final|new|copy)\\b");

  private SourceFiles() {}

  /** The live list. */
  public static List<SourceFile> all(Audit audit) {
    return audit.getSources().getSourceFiles();
  }

  /** Those of this kind that have been added. */
  public static List<SourceFile> of(Audit audit, SourceKind kind) {
    return all(audit).stream().filter(file -> file.getKind() == kind && !isAwaited(file)).toList();
  }

  /** The file that gave the value, unless it was typed. */
  public static Optional<SourceFile> of(Quantity quantity) {
    String id = quantity.getSource();
    return id == null
        ? Optional.empty()
        : all(Chapters.auditOf(quantity)).stream()
            .filter(file -> id.equals(file.getId()))
            .findFirst();
  }

  /** Whether last year's audit had the file, and this year's has not arrived. */
  public static boolean isAwaited(SourceFile file) {
    return file.getFingerprint() == null;
  }

  /**
   * The same for the same kind and name, so that two colleagues who add one file do not get two.
   */
  public static String id(SourceKind kind, String name) {
    return kind.getLiteral() + ":" + Texts.fold(name);
  }

  public static String name(SourceFile file) {
    return Texts.tidy(file.getName());
  }

  /** Whether the names differ only in their figures and their ending, as those of two years do. */
  public static boolean areNamedAlike(String one, String other) {
    return letters(one).equals(letters(other));
  }

  /** Whether the names differ only by words such as "v2" and "corrected". */
  public static boolean isNamedAsCorrection(String name, String earlier) {
    return stem(name).equals(stem(earlier));
  }

  private static String stem(String name) {
    return CORRECTION
        .matcher(Texts.plain(name).replaceFirst("\\.\\w+$", "").replace('_', ' '))
        .replaceAll("")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static String letters(String name) {
    return Texts.fold(name).replaceAll("\\.\\w+$|\\P{L}", "");
  }

  public static long tally(SourceFile file, Tallied item) {
    return file.getTallies().stream()
        .filter(tally -> tally.getItem() == item)
        .mapToLong(Tally::getCount)
        .sum();
  }

  /** A count of nothing is not stored. */
  public static void tally(SourceFile file, Tallied item, long count) {
    if (count > 0) {
      Tally tally = AuditFactory.eINSTANCE.createTally();
      tally.setItem(item);
      tally.setCount(count);
      file.getTallies().add(tally);
    }
  }

  /** Such as "billing.csv of 2024-08-02, fingerprint 3fa4c1d09b22". */
  public static String describe(SourceFile file) {
    return isAwaited(file)
        ? Labels.text("sources.file.last-year", name(file))
        : Labels.text(
            "sources.file.described",
            name(file),
            Objects.toString(file.getModified(), "?"),
            shortFingerprint(file));
  }

  public static String shortFingerprint(SourceFile file) {
    String whole = Texts.orEmpty(file.getFingerprint());
    return whole.substring(0, Math.min(whole.length(), SHORT_FINGERPRINT));
  }

  /** Keeps only the file's kind, name and choices, for next year's audit. */
  public static void await(SourceFile file) {
    Literals.SOURCE_FILE.getEStructuralFeatures().stream()
        .filter(
            feature ->
                feature != Literals.SOURCE_FILE__KIND && feature != Literals.SOURCE_FILE__ANSWERS)
        .forEach(file::eUnset);
  }
}
