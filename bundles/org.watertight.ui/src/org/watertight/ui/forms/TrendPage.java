package org.watertight.ui.forms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.lifecycle.SignedSurroundings;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.portfolio.Explanation;
import org.watertight.store.AuditFile;
import org.watertight.store.Listing;
import org.watertight.store.StoreException;
import org.watertight.ui.charts.ChartCanvas;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.OpenWorkspace;

/** The page that sets an audit among its system's other years, and among its peers. */
public final class TrendPage implements PagePart {
  public static final Form FORM =
      new Form(
          "forms.page.trend",
          FormSection.of("", TrendPage::new),
          FormSection.of("forms.trend.peers", PeersPart::new)
              .having(
                  Literals.BENCHMARKING__PEER_COLLECTIONS,
                  Literals.BENCHMARKING__OWN_PEERS,
                  Literals.BENCHMARKING__PEER_TAGS,
                  Literals.BENCHMARKING__PEERS_FROM,
                  Literals.BENCHMARKING__PEERS_TO,
                  Literals.BENCHMARKING__PICKED_PEERS),
          FormSection.fields(
              "",
              new ChoiceEntry(
                  Literals.BENCHMARKING__NOT_APEER,
                  "forms.peers.serves",
                  "forms.peers.serves.hint",
                  ChoiceEntry.option(false, "forms.common.yes"),
                  ChoiceEntry.option(true, "forms.common.no"))));

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final Combo metric;
  private final ChartCanvas chart;
  private final Combo other;
  private final Label story;
  private final TextTable parts;
  private List<Path> candidates = List.of();
  private Optional<Path> chosen = Optional.empty();

  private TrendPage(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    Composite top = Widgets.grid(parent, 3);
    Widgets.heading(top, Labels.text("forms.trend.title"));
    metric =
        Widgets.choice(
            top,
            Labels.text("forms.trend.metric"),
            Metric.TREND.stream().map(Metric::label).toList(),
            this::again);
    chart = new ChartCanvas(parent, 11);
    Composite line = Widgets.grid(parent, 4);
    Widgets.heading(line, Labels.text("forms.trend.explain"));
    other = Widgets.choice(line, Labels.text("forms.trend.against"), List.of(), this::choose);
    GridDataFactory.swtDefaults().hint(Theme.digits(other, 50), SWT.DEFAULT).applyTo(other);
    Widgets.button(
        line,
        Labels.text("forms.trend.another"),
        Labels.text("forms.trend.another.tip"),
        () ->
            FileChoice.audit(parent.getShell(), OpenWorkspace.get().workspace().folder())
                .ifPresent(
                    path -> {
                      chosen = Optional.of(path);
                      again();
                    }));
    story = Widgets.paragraph(parent, "");
    story.setData(Widgets.ID, "change");
    story.setForeground(Theme.text());
    parts = new TextTable(parent, "causes");
  }

  @Override
  public boolean refresh() {
    AuditIndex auditIndex = OpenWorkspace.get().auditIndex();
    AuditDigest own = workingCopy.results().digest();
    List<AuditDigest> years =
        Portfolio.years(own, auditIndex.siblings(workingCopy.audit(), context.file().path()));
    chart.show(
        Charts.trend(
            SignedSurroundings.of(workingCopy.audit())
                .map(signed -> Portfolio.years(own, signed.years()))
                .orElse(years),
            Metric.TREND.get(metric.getSelectionIndex()),
            workingCopy.formats(),
            own.id()),
        Labels.text("forms.trend.empty"));
    List<AuditDigest> others = years.stream().filter(year -> year != own).toList();
    candidates =
        Stream.concat(
                others.stream().flatMap(year -> auditIndex.pathOf(year).stream()), chosen.stream())
            .distinct()
            .toList();
    String[] names =
        candidates.stream()
            .map(
                path ->
                    auditIndex
                        .at(path)
                        .flatMap(Listing::digest)
                        .map(AuditDigest::name)
                        .orElse(String.valueOf(path.getFileName())))
            .toArray(String[]::new);
    if (!Arrays.equals(names, other.getItems())) {
      other.setItems(names);
    }
    other.select(chosen.map(candidates::indexOf).orElse(Math.max(0, years.indexOf(own) - 1)));
    return other.getSelectionIndex() < 0
        ? Widgets.show(story, Labels.text("forms.trend.no-other-year")) | parts.show(List.of())
        : explain(candidates.get(other.getSelectionIndex()));
  }

  private boolean explain(Path path) {
    try {
      Explanation explanation =
          Explanation.of(
              Calculation.sheet(AuditFile.open(path).audit()), workingCopy.results().sheet());
      return Widgets.show(story, String.join("\n", explanation.sentences(workingCopy.formats())))
          | parts.show(explanation.table(workingCopy.formats()));
    } catch (StoreException problem) {
      return Widgets.show(story, String.valueOf(problem.getMessage())) | parts.show(List.of());
    }
  }

  private void choose() {
    chosen = Optional.of(candidates.get(other.getSelectionIndex()));
    again();
  }

  private void again() {
    refresh();
    Widgets.reflow(story);
  }
}
