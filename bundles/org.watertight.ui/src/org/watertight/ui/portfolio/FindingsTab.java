package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.analysis.portfolio.Facet;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.model.text.Texts;
import org.watertight.ui.widgets.Widgets;

/** The queue of audits with open findings, errors first. */
final class FindingsTab implements Tab {
  private static final List<Facet> COLUMNS =
      List.of(
          Facet.NAME,
          Facet.STATUS,
          Facet.named("findings").orElseThrow(),
          new Facet(
              "first",
              "First finding",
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
    List<Digest> queue = portfolio.queue();
    long errors = queue.stream().filter(audit -> audit.errors() > 0).count();
    Widgets.show(
        summary,
        queue.isEmpty()
            ? "No audit has an open finding."
            : Texts.count(errors, "audit")
                + " with errors, and "
                + (queue.size() - errors)
                + " with only warnings. An audit leaves the queue once its findings are mended or accepted.");
    list.show(portfolio, queue, COLUMNS, Optional.empty(), formats);
  }

  @Override
  public List<Digest> selected() {
    return list.selected();
  }
}
