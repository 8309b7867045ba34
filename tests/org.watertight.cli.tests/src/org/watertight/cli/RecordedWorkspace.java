package org.watertight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.Commentaries;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUpPortfolio;

/** The audits whose output is recorded. Between them they fill every section of every report. */
record RecordedWorkspace(Path folder) {
  static final String NIGHT_FLOW = "Made-up examples/Night flow example.wtaudit";

  /**
   * The samples, three made-up years, a sum, an AWWA audit, and the frozen files of each release.
   */
  static RecordedWorkspace makeIn(Path parent) throws IOException, StoreException {
    var workspace = new Workspace(parent.resolve("ws"));
    workspace.createIfAbsent(Samples::putOn);
    // As in a workspace of the first release, so that commands on the folder cover them.
    for (Path published :
        new Workspace(workspace.folder().resolve(Workspace.LIBRARY)).files(Assertions::fail)) {
      workspace.moveToCollection(AuditFile.open(published), "");
    }
    for (Audit year : IntStream.range(0, 3).mapToObj(MadeUpPortfolio::audit).toList()) {
      workspace.add(year);
    }
    workspace.add(
        AuditCopies.sum(
            "Made-up sum", List.of(MadeUpPortfolio.audit(15), MadeUpPortfolio.audit(30))));
    Audit american = MadeUpPortfolio.audit(5);
    american.setConvention(Convention.AWWA_V5);
    Commentaries.write(american, "balance", "A made-up remark on the balance.", Map.of());
    Commentaries.write(
        american, "night", "A made-up remark in a section without figures.", Map.of());
    workspace.add(american);
    for (String frozen : List.of("format-1.wtaudit", "format-2.wtaudit")) {
      Files.copy(
          Checkout.path("tests/org.watertight.store.tests/frozen/" + frozen),
          workspace.folder().resolve(frozen));
    }
    return new RecordedWorkspace(workspace.folder());
  }
}
