package org.watertight.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.text.Captions;

/** Takes a parcel's audits into a workspace. Nothing that is there is ever lost. */
public final class Delivery {
  /** What became of one audit. */
  public enum Outcome {
    ADDED,
    /** The workspace has this version, or a later one. */
    ALREADY_HERE,
    /** It was made from the workspace's version, and has taken its place. */
    UPDATED,
    /**
     * Both have changed. It is in the audit's history, from which the editor offers to merge it.
     */
    CROSSED,
    /** How the two are related is not known, so it was put beside the workspace's file. */
    BESIDE
  }

  /**
   * @param lacksSeries whether it refers to a logger series that the workspace does not have
   */
  public record Receipt(Outcome outcome, Path path, String title, boolean lacksSeries) {
    public String describe() {
      return Sentences.join(
          Labels.text(Labels.key("store.delivery", outcome), title),
          lacksSeries ? Labels.text("store.parcel.no-series") : "");
    }
  }

  private final Workspace workspace;
  private final SeriesStore series;
  private final Map<String, Path> byId = new HashMap<>();

  private Delivery(Workspace workspace) throws StoreException {
    this.workspace = workspace;
    series = SeriesStore.of(WorkspaceMetadata.of(workspace.folder()));
    var catalogue = new Catalogue(new Workspace(workspace.folder().toAbsolutePath().normalize()));
    catalogue.recall();
    catalogue.scan(left -> {});
    catalogue.listings().stream()
        .filter(listing -> !listing.id().isEmpty() && !listing.isCopy())
        .forEach(listing -> byId.put(listing.id(), listing.path()));
  }

  /**
   * @param file a parcel, or an audit file
   * @param problems hears of each audit that could not be taken. The others still are
   */
  public static List<Receipt> into(
      Workspace workspace, Path file, Consumer<StoreException> problems) throws StoreException {
    Parcel parcel = Parcel.read(file);
    workspace.prepare();
    var delivery = new Delivery(workspace);
    for (Map.Entry<String, byte[]> packed : parcel.series().entrySet()) {
      if (!delivery.series.has(packed.getKey())) {
        delivery.series.put(SeriesStore.read(file, packed.getValue()));
      }
    }
    List<Receipt> receipts = new ArrayList<>();
    for (Parcel.Item item : parcel.items()) {
      try {
        receipts.add(delivery.take(item));
      } catch (StoreException problem) {
        problems.accept(problem);
      }
    }
    return receipts;
  }

  private Receipt take(Parcel.Item item) throws StoreException {
    Version received = item.current();
    String id = Texts.orEmpty(received.audit().getId());
    if (id.isEmpty() || !byId.containsKey(id)) {
      Path added = workspace.add(received);
      byId.put(id, added);
      keep(item.history(), AuditFile.open(added));
      return receipt(Outcome.ADDED, added, item);
    }
    AuditFile here = AuditFile.open(byId.get(id));
    History history = here.history();
    Version own = here.base();
    if (history.descends(own, received)) {
      return receipt(Outcome.ALREADY_HERE, here.path(), item);
    }
    keep(item.history(), here);
    if (history.descends(received, own)) {
      here.advanceTo(received);
      return receipt(Outcome.UPDATED, here.path(), item);
    }
    if (history.commonAncestor(own, received).isPresent()) {
      keep(List.of(received), here);
      return receipt(Outcome.CROSSED, here.path(), item);
    }
    return receipt(Outcome.BESIDE, beside(here.path(), received), item);
  }

  /** Opening the same file again makes no second copy. */
  private Path beside(Path own, Version received) throws StoreException {
    for (Path sibling : SafeFiles.listOrNone(own.getParent())) {
      if (AuditFile.isNamedAsOne(sibling)
          && Arrays.equals(Version.bytes(sibling), received.content())) {
        return sibling;
      }
    }
    return workspace
        .add(
            received.audit(),
            received.content(),
            own.getParent(),
            Workspace.nameWithoutExtension(own) + " (received)")
        .path();
  }

  private static void keep(List<Version> versions, AuditFile file) throws StoreException {
    try {
      for (Version version : versions) {
        file.history().keep(version.content(), version.audit().getParents());
      }
    } catch (IOException failure) {
      throw new StoreException(file.path(), Attempt.SAVED, failure);
    }
  }

  private Receipt receipt(Outcome outcome, Path path, Parcel.Item item) {
    return new Receipt(
        outcome,
        path,
        Captions.fullName(item.current().audit()),
        !item.series().stream().allMatch(series::has));
  }
}
