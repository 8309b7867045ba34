package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Rounds;
import org.watertight.labels.Labels;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.RoundTables;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** One round of benchmarking beside the last. */
final class RoundsTab implements Tab {
  private final ScrolledForm form;
  private final Combo now;
  private final Combo last;
  private final Label conclusion;
  private final Composite details;
  private final TextTable means;
  private final AuditList pairs;
  private List<Rounds.Round> offered = List.of();
  private Runnable again = () -> {};

  RoundsTab(Composite parent, IWorkbenchPartSite site) {
    form = Tab.scrolling(parent);
    Composite line = Widgets.grid(form.getBody(), 5);
    now = Widgets.choice(line, Labels.text("workspace.rounds.now"), List.of(), () -> again.run());
    last = Widgets.choice(line, Labels.text("workspace.rounds.last"), List.of(), () -> again.run());
    Stream.of(now, last)
        .forEach(GridDataFactory.swtDefaults().hint(Theme.digits(now, 24), SWT.DEFAULT)::applyTo);
    Widgets.paragraph(line, Labels.text("workspace.rounds.hint"));
    conclusion = Widgets.paragraph(form.getBody(), "");
    conclusion.setForeground(Theme.text());
    conclusion.setData(Widgets.ID, "rounds conclusion");
    details = Widgets.grid(form.getBody(), 1);
    Widgets.heading(details, Labels.text("portfolio.rounds.means"));
    means = new TextTable(details, "round means");
    Widgets.paragraph(details, Labels.text("portfolio.rounds.note"));
    Widgets.heading(details, Labels.text("workspace.rounds.pairs"));
    Composite box = Widgets.grid(details, 1);
    ((GridData) box.getLayoutData()).heightHint = Theme.digits(box, 34);
    pairs = new AuditList(box, "pairs", site);
  }

  @Override
  public void show(Portfolio portfolio, Formats formats) {
    again = () -> show(portfolio, formats);
    offer(Rounds.available(portfolio));
    Widgets.setShown(details, offered.size() > 1);
    if (offered.size() < 2) {
      Widgets.show(conclusion, Labels.text("workspace.rounds.too-few"));
      pairs.show(portfolio, List.of(), List.of(Facet.NAME), Optional.empty(), formats);
    } else {
      var rounds =
          Rounds.of(
              portfolio,
              offered.get(last.getSelectionIndex()),
              offered.get(now.getSelectionIndex()));
      var tables = new RoundTables(rounds, formats);
      Widgets.show(conclusion, tables.conclusion());
      means.show(tables.means());
      pairs.show(
          portfolio,
          rounds.pairs().stream().map(Rounds.Pair::after).toList(),
          tables.pairColumns(),
          Optional.empty(),
          formats);
    }
    Widgets.layOut(form);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(pairs);
  }

  /**
   * The rounds that were chosen stay so while the audits have them. Otherwise the two latest are.
   */
  private void offer(List<Rounds.Round> rounds) {
    if (rounds.equals(offered)) {
      return;
    }
    offered = rounds;
    List<String> names = rounds.stream().map(RoundTables::name).toList();
    boolean keeps =
        names.containsAll(List.of(now.getText(), last.getText()))
            && !now.getText().equals(last.getText());
    for (Combo combo : List.of(now, last)) {
      int index = keeps ? names.indexOf(combo.getText()) : combo == now ? 0 : 1;
      combo.setItems(names.toArray(String[]::new));
      combo.select(index);
    }
  }
}
