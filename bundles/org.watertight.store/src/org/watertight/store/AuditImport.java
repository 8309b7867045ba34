package org.watertight.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.analysis.lifecycle.YearsBefore;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Chapter;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Filing;
import org.watertight.model.inputs.Seal;
import org.watertight.model.text.Texts;

/**
 * Brings audits into a workspace without making twins or overwriting unasked. An audit is already
 * there if one has the same filing id, or else the same client, system, name and dates.
 */
public final class AuditImport implements AutoCloseable {
  /** What became of one audit. */
  public enum Outcome {
    ADDED,
    UNCHANGED,
    REPLACED,
    KEPT,
    /** It was there as an untouched draft, and is now in the reference library. */
    MOVED
  }

  /** The outcome, and the file that it concerns. */
  public record Receipt(Outcome outcome, Path path) {}

  private record Filed(Path path, Filing filing, boolean isMarked) {}

  private static final int MOST_COMPARED = 20;
  private static final Pattern UNNAMED = Pattern.compile("row \\d+");

  /** What an audit keeps when a row replaces it. */
  private static final List<EAttribute> NOT_IN_A_TABLE =
      Stream.concat(
              Stream.of(
                  Literals.AUDIT__ID,
                  Literals.AUDIT__TAGS,
                  Literals.REVIEW_RECORD__STATUS,
                  Literals.REVIEW_RECORD__REVISION,
                  Literals.REVIEW_RECORD__REQUESTED),
              Literals.BENCHMARKING.getEAllAttributes().stream())
          .toList();

  /** What it keeps unless the row says otherwise. */
  private static final List<EAttribute> ASSIGNMENT =
      List.of(
          Literals.REVIEW_RECORD__OWNER,
          Literals.REVIEW_RECORD__REVIEWER,
          Literals.REVIEW_RECORD__DUE);

  private final Workspace workspace;
  private final boolean replace;
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
  private final Map<List<String>, List<Path>> present = new HashMap<>();
  private final Map<List<String>, List<Filed>> filings = new HashMap<>();
  private final YearsBefore yearsBefore = new YearsBefore();
  private final Set<Path> inLibrary = new HashSet<>();
  private final List<Path> added = new ArrayList<>();
  private final Optional<DriveLock> lock;

  private String collection = "";

  /**
   * How many of the audits that were there already are in the library and should not be, or the
   * reverse.
   */
  private int elsewhere;

  /** The files that a row of the current source has matched or made. */
  private final Set<Path> answered = new HashSet<>();

  private AuditImport(
      Workspace workspace,
      boolean replace,
      Optional<DriveLock> lock,
      Consumer<StoreException> unreadable) {
    this.workspace = workspace;
    this.replace = replace;
    this.lock = lock;
    workspace.forEach(this::note, unreadable);
  }

  /**
   * Waits for any other import into the workspace to end, since neither would see the other's
   * audits.
   *
   * @param unreadable hears of files that cannot be read, which match nothing and are left alone
   * @param waiting is run again and again meanwhile, and may throw to cancel
   */
  public static AuditImport begin(
      Workspace workspace, boolean replace, Consumer<StoreException> unreadable, Runnable waiting)
      throws StoreException {
    workspace.createIfAbsent(shelf -> {});
    workspace.prepare();
    DriveLock lock =
        WorkspaceMetadata.of(workspace.folder()).lockForImport(waited -> waiting.run());
    try {
      return new AuditImport(workspace, replace, Optional.of(lock), unreadable);
    } catch (RuntimeException | Error failure) {
      lock.close();
      throw failure;
    }
  }

  /**
   * An import that is only used to {@link #foresee} outcomes. It does not wait for other imports.
   */
  public static AuditImport preview(Workspace workspace) {
    return new AuditImport(workspace, false, Optional.empty(), unreadable -> {});
  }

  /**
   * The next audits go into this collection of the reference library, or with "" to the firm's own
   * work.
   */
  public void intoCollection(String name) {
    collection = Texts.tidy(name);
  }

  /** The next audits come from another file, so they may be ones that were taken already. */
  public void nextSource() {
    answered.clear();
  }

  @Override
  public void close() {
    lock.ifPresent(DriveLock::close);
  }

  /**
   * What taking the audit would do, without writing. It uses up the match, so take nothing
   * afterwards.
   */
  public Outcome foresee(Audit audit) throws StoreException {
    return match(audit).map(Receipt::outcome).orElse(Outcome.ADDED);
  }

  public Receipt take(Audit audit) throws StoreException {
    Receipt receipt = match(audit).orElse(null);
    if (receipt == null) {
      if (!collection.isEmpty()) {
        audit.getBenchmarking().setCollection(collection);
      }
      AuditFile file = workspace.add(audit);
      added.add(file.path());
      answered.add(file.path());
      note(file);
      receipt = new Receipt(Outcome.ADDED, file.path());
    } else if (inLibrary.contains(receipt.path()) == collection.isEmpty()) {
      receipt = refile(receipt);
    }
    counts.merge(receipt.outcome(), 1, Integer::sum);
    return replace && receipt.outcome() == Outcome.KEPT ? replace(receipt, audit) : receipt;
  }

  /** Puts the audit in the place of one that was kept. */
  public Receipt replace(Receipt kept, Audit audit) throws StoreException {
    AuditFile stored = AuditFile.open(kept.path());
    audit
        .getReview()
        .getCommentary()
        .addAll(EcoreUtil.copyAll(stored.audit().getReview().getCommentary()));
    audit
        .getReview()
        .getComments()
        .addAll(EcoreUtil.copyAll(stored.audit().getReview().getComments()));
    if (Audits.isFinal(stored.audit())) {
      throw new StoreException(kept.path(), Labels.text("store.file.final-kept"));
    }
    Stream.concat(NOT_IN_A_TABLE.stream(), unsaid(audit))
        .forEach(feature -> Chapters.set(audit, feature, Chapters.get(stored.audit(), feature)));
    audit
        .getSubmission()
        .setSuperseded(
            audit.getSubmission().isSuperseded() || stored.audit().getSubmission().isSuperseded());
    keepRowIds(stored.audit(), audit);
    stored.replaceBy(audit);
    counts.compute(Outcome.KEPT, (outcome, count) -> count == 1 ? null : count - 1);
    counts.merge(Outcome.REPLACED, 1, Integer::sum);
    return new Receipt(Outcome.REPLACED, kept.path());
  }

  /** Marks the filings that a later one supersedes, also where the two came in different files. */
  public void finish(Consumer<StoreException> problems) {
    for (List<Filed> ofSystem : filings.values()) {
      for (Filed filed : ofSystem) {
        try {
          if (!filed.isMarked
              && ofSystem.stream().anyMatch(other -> filed.filing.isSupersededBy(other.filing))) {
            AuditFile file = AuditFile.open(filed.path);
            file.audit().getSubmission().setSuperseded(true);
            file.saveMerging();
          }
        } catch (StoreException problem) {
          problems.accept(problem);
        }
      }
    }
  }

  /** Takes out again the audits that were added. */
  public void cancel() throws StoreException {
    for (Path path : added) {
      workspace.erase(path);
    }
  }

  /** Such as "28 audits added, 2 audits unchanged". */
  public String summary() {
    return counts.isEmpty()
        ? Labels.text("store.intake.nothing")
        : counts.entrySet().stream()
                .map(
                    count ->
                        Labels.count(Labels.key("store.intake", count.getKey()), count.getValue()))
                .collect(Collectors.joining(", "))
            + (elsewhere == 0
                ? ""
                : ". "
                    + Labels.count(
                        collection.isEmpty()
                            ? "store.intake.stay-in-library"
                            : "store.intake.stay-ours",
                        elsewhere));
  }

  /**
   * Gives the new rows the ids of those that they replace. To a colleague who has the audit open,
   * each is then the same row with a new figure.
   */
  private static void keepRowIds(Audit stored, Audit next) {
    Set<String> inUse =
        Audits.contents(next).stream()
            .filter(Row.class::isInstance)
            .map(row -> ((Row) row).getId())
            .collect(Collectors.toSet());
    for (EObject object : Audits.contents(next)) {
      if (object instanceof Row row && row.eContainer() instanceof Chapter) {
        List<Row> before =
            Audits.rows(stored, row.eContainmentFeature()).stream()
                .filter(old -> RowChanges.item(old).equals(RowChanges.item(row)))
                .toList();
        before.stream()
            .filter(
                old ->
                    (before.size() == 1
                            || RowChanges.identity(old).equals(RowChanges.identity(row)))
                        && !inUse.contains(old.getId()))
            .findFirst()
            .ifPresent(
                old -> {
                  inUse.add(old.getId());
                  row.setId(old.getId());
                });
      }
    }
  }

  /** An audit that somebody has worked on stays where it is. */
  private Receipt refile(Receipt match) throws StoreException {
    AuditFile file = AuditFile.open(match.path());
    boolean isUntouched =
        !Audits.isFinal(file.audit())
            && (file.audit().getParents().isEmpty() || file.audit().getSubmission().isSuperseded());
    if (collection.isEmpty() || match.outcome() != Outcome.UNCHANGED || !isUntouched) {
      elsewhere++;
      return match;
    }
    present.get(identity(file.audit())).remove(match.path());
    filings
        .values()
        .forEach(ofSystem -> ofSystem.removeIf(filed -> filed.path.equals(match.path())));
    workspace.moveToCollection(file, collection);
    note(file);
    answered.add(file.path());
    return new Receipt(Outcome.MOVED, file.path());
  }

  private void note(AuditFile file) {
    yearsBefore.remember(file.audit());
    if (Audits.isReference(file.audit())) {
      inLibrary.add(file.path());
    }
    present.computeIfAbsent(identity(file.audit()), key -> new ArrayList<>()).add(file.path());
    Filing.of(file.audit())
        .ifPresent(
            filing ->
                filings
                    .computeIfAbsent(filing.system(), system -> new ArrayList<>())
                    .add(
                        new Filed(
                            file.path(), filing, file.audit().getSubmission().isSuperseded())));
  }

  /**
   * Finds the stored audit that this one is a version of. A file matches only one row of a source,
   * so rows that share a name still get a file each.
   */
  private Optional<Receipt> match(Audit audit) throws StoreException {
    yearsBefore.complete(audit);
    List<Path> matches =
        present.getOrDefault(identity(audit), List.of()).stream()
            .filter(path -> !answered.contains(path))
            .limit(MOST_COMPARED)
            .toList();
    if (matches.isEmpty()) {
      return Optional.empty();
    }
    Audit inputs = inputsOf(audit);
    var receipt = new Receipt(Outcome.KEPT, matches.getFirst());
    for (Path path : matches) {
      Audit stored = inputsOf(AuditFile.open(path).audit());
      unsaid(audit).forEach(feature -> Chapters.unset(stored, feature));
      if (EcoreUtil.equals(stored, inputs)) {
        receipt = new Receipt(Outcome.UNCHANGED, path);
        break;
      }
    }
    answered.add(receipt.path());
    return Optional.of(receipt);
  }

  private static Stream<EAttribute> unsaid(Audit row) {
    return ASSIGNMENT.stream().filter(feature -> !Chapters.isSet(row, feature));
  }

  private static List<String> identity(Audit audit) {
    return audit.getSubmission().getFilingId() != null
        ? List.of(audit.getSubmission().getFilingId())
        : List.of(
            Texts.fold(audit.getClient()),
            Texts.fold(audit.getSystem()),
            hasOwnName(audit) ? Texts.fold(audit.getName()) : "",
            String.valueOf(audit.getPeriodStart()),
            String.valueOf(audit.getPeriodEnd()));
  }

  /**
   * "Row 7" changes when the table is sorted, so it counts only where nothing else names the audit.
   */
  private static boolean hasOwnName(Audit audit) {
    return !UNNAMED.matcher(Texts.fold(audit.getName())).matches()
        || String.join("", Audits.system(audit)).isEmpty();
  }

  private static Audit inputsOf(Audit audit) {
    Audit copy = EcoreUtil.copy(audit);
    Seal.BOOKKEEPING.forEach(feature -> Chapters.unset(copy, feature));
    NOT_IN_A_TABLE.forEach(feature -> Chapters.unset(copy, feature));
    Stream.of(
            Literals.SUBMISSION__SUPERSEDED,
            Literals.AUDIT__UNITS,
            Literals.REVIEW_RECORD__COMMENTARY,
            Literals.REVIEW_RECORD__COMMENTS,
            Literals.REVIEW_RECORD__SURROUNDINGS,
            Literals.REVIEW_RECORD__ISSUED,
            Literals.REVIEW_RECORD__SIGNED_AT,
            Literals.REVIEW_RECORD__SIGNED_BY,
            Literals.REVIEW_RECORD__ISSUED_WITH)
        .forEach(feature -> Chapters.unset(copy, feature));
    if (!hasOwnName(audit)) {
      copy.setName(null);
    }
    if (audit.getSubmission().getFilingId() != null) {
      // These features depend on the export's other rows, or on how it was saved, so they are not
      // compared.
      Stream.of(
              Literals.AUDIT__NAME,
              Literals.AUDIT__CLIENT,
              Literals.AUDIT__SYSTEM,
              Literals.SUBMISSION__FILED_AT)
          .forEach(feature -> Chapters.unset(copy, feature));
    }
    copy.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Row row) {
                row.setId(null);
              } else if (object instanceof Quantity quantity) {
                quantity.setValue(
                    quantity.getValue() == null ? null : quantity.getValue().stripTrailingZeros());
                quantity.setLimit(
                    quantity.getLimit() == null ? null : quantity.getLimit().stripTrailingZeros());
              }
            });
    return copy;
  }
}
