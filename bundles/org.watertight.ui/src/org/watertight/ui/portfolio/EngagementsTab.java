package org.watertight.ui.portfolio;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Workload;
import org.watertight.labels.Labels;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.EngagementColumns;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.store.Preferences;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.OpenWorkspace;

/** The audits that are not signed yet: who has each, when it is due, and what it waits for. */
final class EngagementsTab implements Tab {
  /** The first choices of the list of people. */
  private static final int EVERYONE = 0;

  private static final int MINE = 1;

  private final Map<Workload.Count, CountTile> tiles = new EnumMap<>(Workload.Count.class);
  private final Combo person;
  private final Label hint;
  private final AuditList list;
  private Workload.Count counted = Workload.Count.OPEN;
  private List<AuditDigest> shown = List.of();
  private Runnable again = () -> {};

  EngagementsTab(Composite body, IWorkbenchPartSite site) {
    Composite row = Widgets.grid(body, Workload.Count.values().length);
    GridLayoutFactory.fillDefaults()
        .numColumns(Workload.Count.values().length)
        .equalWidth(true)
        .spacing(10, 0)
        .margins(0, 4)
        .applyTo(row);
    for (Workload.Count count : Workload.Count.values()) {
      tiles.put(
          count,
          new CountTile(
              row,
              Labels.of("workspace.tile", count),
              () -> {
                counted = count;
                again.run();
              }));
    }
    Composite line = Widgets.grid(body, 4);
    person =
        Widgets.choice(
            line,
            Labels.text("workspace.engagements.whose"),
            List.of(),
            () -> {
              PortfolioSettings.setOnlyMine(isMine());
              again.run();
            });
    GridDataFactory.swtDefaults().hint(Theme.digits(person, 26), SWT.DEFAULT).applyTo(person);
    hint = Widgets.paragraph(line, "");
    hint.setData(Widgets.ID, "engagements hint");
    list = new AuditList(body, "engagements", site);
    list.colourCells(EngagementsTab::colour);
    Widgets.button(
        line,
        Labels.text("workspace.engagements.assign"),
        Labels.text("workspace.engagements.assign-tip"),
        () -> assign(site));
  }

  @Override
  public void show(Portfolio filtered, Formats formats) {
    again = () -> show(filtered, formats);
    AuditIndex index = OpenWorkspace.get().auditIndex();
    Workload all = Workload.of(index.ours(), Preferences.author(), LocalDate.now());
    offerPeople(all);
    Workload workload =
        person.getSelectionIndex() == EVERYONE
            ? all
            : all.involving(isMine() ? all.user() : person.getText());
    tiles.forEach(
        (count, tile) -> {
          int number = workload.only(count).size();
          tile.show(number, count == counted, count == Workload.Count.LATE && number > 0);
        });
    shown = workload.only(counted);
    Widgets.show(
        hint,
        Labels.text(
            all.open().isEmpty()
                ? "workspace.engagements.none"
                : shown.isEmpty()
                    ? "workspace.engagements.none-here"
                    : "workspace.engagements.hint"));
    hint.requestLayout();
    list.show(
        new Portfolio(shown),
        shown,
        EngagementColumns.of(all.today(), index::ofSystem),
        Optional.empty(),
        formats);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(list);
  }

  List<AuditDigest> shown() {
    return shown;
  }

  private boolean isMine() {
    return person.getSelectionIndex() == MINE;
  }

  private void offerPeople(Workload all) {
    String[] items =
        Stream.concat(
                Stream.of(
                    Labels.text("workspace.engagements.everyone"),
                    Labels.text("workspace.engagements.mine", all.user())),
                Workload.people(all.open()).stream())
            .toArray(String[]::new);
    if (!Arrays.equals(items, person.getItems())) {
      String before = person.getText();
      person.setItems(items);
      person.select(
          Math.max(person.indexOf(before), PortfolioSettings.onlyMine() ? MINE : EVERYONE));
    }
  }

  private void assign(IWorkbenchPartSite site) {
    if (list.selected().isEmpty()) {
      MessageDialog.openInformation(
          site.getShell(),
          Labels.text("workspace.assign.title"),
          Labels.text("workspace.engagements.select-first"));
    } else {
      site.getPage().activate(site.getPart());
      Commands.run(site, Commands.ASSIGN);
    }
  }

  private static Color colour(AuditDigest audit, Facet column) {
    return switch (column.key()) {
      case EngagementColumns.DUE ->
          audit.engagement().isLate(LocalDate.now()) ? Theme.error() : Theme.text();
      case EngagementColumns.FINDINGS -> audit.errors() > 0 ? Theme.error() : Theme.warning();
      case EngagementColumns.TREND -> Theme.accent();
      default -> Theme.text();
    };
  }
}
