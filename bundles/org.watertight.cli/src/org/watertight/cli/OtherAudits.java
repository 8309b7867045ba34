package org.watertight.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.store.AuditFile;
import org.watertight.store.Catalogue;
import org.watertight.store.ListedSurroundings;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;

/** Finds the audits that give a trend and peers to those that a command is given. */
record OtherAudits(Sources sources) {
  /** The workspace that the first path lies in, or is. */
  Optional<Workspace> workspace() {
    Path first = sources.paths.getFirst();
    return Workspace.around(first)
        .or(() -> Optional.of(first).filter(Files::isDirectory).map(Workspace::new));
  }

  /**
   * The audits of the workspace. Empty if a table is among the paths, since a table's rows belong
   * to no workspace.
   */
  Optional<Surroundings> listed(Optional<Workspace> home) throws StoreException {
    if (home.isEmpty()
        || !sources.paths.stream()
            .allMatch(path -> Files.isDirectory(path) || AuditFile.isNamedAsOne(path))) {
      return Optional.empty();
    }
    var catalogue = new Catalogue(new Workspace(home.get().folder().toAbsolutePath().normalize()));
    catalogue.recall();
    catalogue.scan(left -> {});
    catalogue.store();
    return Optional.of(ListedSurroundings.of(catalogue.listings()));
  }

  /** Audit files are set among their workspace's, and a table's rows among each other. */
  Surroundings all(Optional<Workspace> home, Locale locale) throws StoreException {
    Optional<Surroundings> listed = listed(home);
    if (listed.isPresent()) {
      return listed.get();
    }
    Map<AuditDigest, Audit> audits = new IdentityHashMap<>();
    sources.keepTables();
    sources.forEach(
        Terminal.silent(), (audit, row) -> audits.put(Results.of(audit, locale).digest(), audit));
    return new Surroundings(
        List.copyOf(audits.keySet()), digest -> Optional.ofNullable(audits.get(digest)));
  }
}
