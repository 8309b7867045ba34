package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.ui.widgets.Widgets;

/** The queue of audits with open findings, errors first. */
final class FindingsTab implements Tab {
  private final List<Facet> columns =
      List.of(
          Facet.TITLE,
          Facet.STATUS,
          Facet.named("findings").orElseThrow(),
          new Facet(
              "first",
              Labels.text("workspace.findings.first"),
              200,
              audit -> audit.openFindings().stream().findFirst().orElse(""),
              Optional.empty()));

  private final Label summary;
  private final AuditList list;

  FindingsTab(Composite body, IWorkbenchPartSite site) {
    list = new AuditList(body, "queue", site);
    summary = Widgets.paragraph(body, "");
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    List<AuditDigest> queue = portfolio.queue();
    long errors = queue.stream().filter(audit -> audit.errors() > 0).count();
    Widgets.show(
        summary,
        queue.isEmpty()
            ? Labels.text("workspace.findings.none")
            : Labels.count("workspace.findings.summary", errors, queue.size() - errors));
    list.show(portfolio, queue, columns, Optional.empty(), formats);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(list);
  }
}
