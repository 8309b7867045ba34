package org.watertight.ui.navigator;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Status;
import org.watertight.model.text.StoredText;
import org.watertight.model.text.Texts;
import org.watertight.store.Listing;

/**
 * Clients, their systems where they have several, and the audits by year. The library's collections
 * follow, each with its utilities.
 */
@NonNullByDefault({})
final class ClientTree implements ITreeContentProvider, IElementComparer {
  /** A client or one of its systems, or a collection or one of its utilities. */
  record Group(String client, String system) {
    boolean isCollection() {
      return client.startsWith(COLLECTION);
    }

    String label() {
      if (!system.isEmpty()) {
        return system;
      }
      if (isCollection()) {
        return Labels.text(
            "workspace.navigator.collection",
            StoredText.shown(client.substring(COLLECTION.length())));
      }
      return switch (client) {
        case NO_CLIENT -> Labels.text("workspace.navigator.no-client");
        case UNREADABLE -> Labels.text("workspace.navigator.unreadable");
        default -> client;
      };
    }
  }

  // None can be the name of a client, which is tidied of line breaks.
  private static final String NO_CLIENT = "";
  private static final String UNREADABLE = "\n";
  private static final String COLLECTION = "\r";

  private Map<String, List<Listing>> clients = Map.of();

  void show(List<Listing> listings) {
    clients = listings.stream().collect(Collectors.groupingBy(ClientTree::client));
  }

  /** The audits at or below an element. */
  List<Listing> below(Object element) {
    return element instanceof Group group
        ? clients.getOrDefault(group.client, List.of()).stream()
            .filter(listing -> group.system.isEmpty() || system(listing).equals(group.system))
            .toList()
        : List.of((Listing) element);
  }

  /** The name without what the branches above already say, and with its year. */
  String label(Listing listing) {
    return listing
        .digest()
        .map(
            audit -> {
              String name = shortName(listing, audit);
              boolean isDraft = audit.status() == Status.DRAFT && audit.isCurrent();
              return (listing.trouble().isEmpty() ? "" : "⚠ ")
                  + (audit.role() == AuditDigest.Role.SUM ? "Σ " : "")
                  + (name.contains(
                              audit
                                  .dates()
                                  .map(dates -> String.valueOf(dates.start().getYear()))
                                  .orElse(""))
                          ? name
                          : audit.year() + " " + name)
                      .strip()
                  + (isDraft ? "" : " · " + audit.state().toLowerCase(Locale.ROOT));
            })
        .orElse(String.valueOf(listing.path().getFileName()));
  }

  private String shortName(Listing listing, AuditDigest audit) {
    String name = audit.name();
    boolean isUnderClient =
        !audit.isReference()
            || getParent(listing) instanceof Group above && !above.system.isEmpty();
    if (isUnderClient
        && getParent(listing) instanceof Group group
        && !audit.year().isEmpty()
        && name.endsWith(" " + audit.year())
        && (name.equals(audit.client() + " " + audit.year())
            || (!group.system.isEmpty() && !audit.isReference() && name.contains(group.system)))) {
      name = "";
    }
    if (isUnderClient && name.startsWith(audit.client() + ", ")) {
      name = name.substring(audit.client().length() + 2);
    }
    return name;
  }

  @Override
  public Object[] getElements(Object input) {
    return Texts.sorted(
            clients.keySet(),
            client -> client.equals(UNREADABLE) ? "" : new Group(client, "").label())
        .stream()
        .map(client -> new Group(client, ""))
        .sorted(Comparator.comparing(Group::isCollection))
        .toArray();
  }

  @Override
  public Object[] getChildren(Object element) {
    if (!(element instanceof Group group)) {
      return new Object[0];
    }
    List<Listing> all = below(group);
    Set<String> branches = group.system.isEmpty() ? branches(all) : Set.of();
    return Stream.concat(
            Texts.sorted(
                all.stream().filter(listing -> !branches.contains(system(listing))).toList(),
                listing ->
                    listing
                            .digest()
                            .map(
                                audit ->
                                    (audit.isReference() ? audit.client() : "")
                                        + audit.system()
                                        + " ! "
                                        + audit.year()
                                        + " ! "
                                        + audit.name()
                                        + " ! "
                                        + audit.role().ordinal())
                            .orElse("")
                        + listing.path().getFileName())
                .stream(),
            Texts.sorted(branches, Function.identity()).stream()
                .map(system -> new Group(group.client, system)))
        .toArray();
  }

  @Override
  public @Nullable Object getParent(Object element) {
    if (element instanceof Listing listing) {
      List<Listing> ofClient = clients.getOrDefault(client(listing), List.of());
      return new Group(
          client(listing),
          !system(listing).isEmpty() && isBranch(system(listing), ofClient) ? system(listing) : "");
    }
    return element instanceof Group group && !group.system.isEmpty()
        ? new Group(group.client, "")
        : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return element instanceof Group;
  }

  /** A file stays the same element when its contents change. */
  @Override
  public boolean equals(Object one, Object other) {
    return identity(one).equals(identity(other));
  }

  @Override
  public int hashCode(Object element) {
    return identity(element).hashCode();
  }

  private static Object identity(Object element) {
    return element instanceof Listing listing ? listing.path() : element;
  }

  /** A system gets a branch if it has several audits, and its client has others too. */
  private static Set<String> branches(List<Listing> ofClient) {
    return ofClient.stream()
        .collect(Collectors.groupingBy(ClientTree::system, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(
            count ->
                !count.getKey().isEmpty()
                    && count.getValue() > 1
                    && count.getValue() < ofClient.size())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  private static boolean isBranch(String system, List<Listing> ofClient) {
    long count = ofClient.stream().filter(listing -> system(listing).equals(system)).count();
    return count > 1 && count < ofClient.size();
  }

  private static String client(Listing listing) {
    return listing
        .digest()
        .map(audit -> audit.isReference() ? COLLECTION + audit.collection() : audit.client())
        .orElse(UNREADABLE);
  }

  private static String system(Listing listing) {
    return listing
        .digest()
        .map(audit -> audit.isReference() ? audit.client() : audit.system())
        .orElse("");
  }
}
