package org.watertight.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Seal;

/** An audit, the file that it came from, and the version that the file then held. */
public final class AuditFile {
  public static final String EXTENSION = ".wtaudit";

  private static final int MOST_TRIES = 50;

  private Path path;
  private final Audit audit;
  private byte[] onDisk;
  private final Set<String> absorbed = new LinkedHashSet<>();

  AuditFile(Path path, Audit audit, byte[] onDisk) {
    this.path = path;
    this.audit = audit;
    this.onDisk = onDisk;
  }

  public static boolean isNamedAsOne(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static AuditFile open(Path path) throws StoreException {
    byte[] content = Version.bytes(path);
    var file = new AuditFile(path, AuditXml.read(path, content), content);
    if (Audits.isFinal(file.audit) && file.audit.getReview().getSeal() == null) {
      // Format 2 had no seal, but its history holds what was signed.
      file.history().asSigned(file.audit).map(Seal::of).ifPresent(file.audit.getReview()::setSeal);
    }
    return file;
  }

  /** For another thread to read or save, while this one goes on being edited. */
  public AuditFile copy() {
    var copy = new AuditFile(path, EcoreUtil.copy(audit), onDisk);
    copy.absorbed.addAll(absorbed);
    return copy;
  }

  /** Call it once a {@link #copy} has been saved. */
  public void savedAs(AuditFile copy) {
    onDisk = copy.onDisk;
    absorbed.clear();
  }

  public Path path() {
    return path;
  }

  public Audit audit() {
    return audit;
  }

  public String fingerprint() {
    return Version.fingerprint(onDisk);
  }

  /** What the file held when it was opened or last saved here. */
  public Version base() throws StoreException {
    return Version.of(path, onDisk);
  }

  public History history() {
    return new History(WorkspaceMetadata.around(path), WorkspaceMetadata.key(audit, path));
  }

  /** What the file holds now, if somebody has changed it. */
  public Optional<Version> newer() throws StoreException {
    if (!Files.exists(path)) {
      throw new StoreException(path, Labels.text("store.file.gone"));
    }
    byte[] now = Version.bytes(path);
    return Arrays.equals(now, onDisk) ? Optional.empty() : Optional.of(Version.of(path, now));
  }

  /** Call it once the audit has taken in that version's changes. */
  public void rebase(Version theirs) {
    onDisk = theirs.content();
  }

  /** Notes that the audit has taken in, or has turned down, a version that branched off. */
  public void absorb(Version branch) {
    absorbed.add(branch.fingerprint());
  }

  /** For a file that somebody has moved. */
  public void follow(Path moved) {
    path = moved;
  }

  /**
   * Saves the audit, and keeps the version in its history.
   *
   * @throws ChangedOnDiskException if the file has changed since it was opened or last saved here
   */
  public void save() throws StoreException {
    replaceBy(audit);
  }

  /**
   * Saves, first taking in what others have changed meanwhile. It throws where both changed one
   * field.
   */
  public void saveMerging() throws StoreException {
    for (int tries = 1; ; tries++) {
      try {
        save();
        return;
      } catch (ChangedOnDiskException changed) {
        Merge merge = Merge.of(base().audit(), audit, changed.theirs().audit());
        if (tries == MOST_TRIES || !merge.conflicts().isEmpty()) {
          throw changed;
        }
        merge.apply(Set.of());
        rebase(changed.theirs());
      }
    }
  }

  /** For when its own file cannot be written. Put back in the workspace, the copy can be merged. */
  public void saveCopy(Path target) throws StoreException {
    try {
      SafeFiles.replace(target, AuditXml.write(target, audit, List.of(fingerprint())));
    } catch (IOException failure) {
      throw new StoreException(target, Attempt.WRITTEN, failure);
    }
  }

  /** The audit, marked with the version that it is, to go into a sum. */
  public Audit asPart() {
    audit.setFetchedFrom(fingerprint());
    return audit;
  }

  void replaceBy(Audit next) throws StoreException {
    List<String> parents = Stream.concat(Stream.of(fingerprint()), absorbed.stream()).toList();
    store(next, AuditXml.write(path, next, parents), parents);
  }

  /** Takes a later version of itself byte for byte, so that its history still knows it. */
  void advanceTo(Version later) throws StoreException {
    store(later.audit(), later.content(), later.audit().getParents());
  }

  private void store(Audit next, byte[] content, List<String> parents) throws StoreException {
    newer();
    WorkspaceMetadata metadata = WorkspaceMetadata.around(path);
    metadata.exclusively(
        WorkspaceMetadata.key(audit, path),
        path,
        () -> {
          Optional<Version> theirs = newer();
          if (theirs.isPresent()) {
            throw new ChangedOnDiskException(path, theirs.get());
          }
          Version base = base();
          refuseChangeOfFinal(base.audit(), next);

          history().keep(base.content(), base.audit().getParents());
          // The history first: should a sync tool then drop the file for a colleague's, this
          // version survives.
          Path kept = history().keep(content, parents);
          try {
            SafeFiles.replace(path, content);
          } catch (IOException failure) {
            SafeFiles.discard(kept);
            throw failure;
          }
          onDisk = content;
          absorbed.clear();
        });
  }

  private void refuseChangeOfFinal(Audit stored, Audit next) throws StoreException {
    if (Audits.isFinal(stored)
        && next.getReview().getRevision() <= stored.getReview().getRevision()
        && Merge.touchesWhatIsSigned(stored, next)) {
      throw new StoreException(path, Labels.text("store.file.final"));
    }
  }
}
