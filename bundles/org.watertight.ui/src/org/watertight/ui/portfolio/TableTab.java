package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.store.Preferences;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.TickList;
import org.watertight.ui.widgets.Widgets;

/** Every audit, in the columns that the user has chosen. */
final class TableTab implements Tab {

  private static final String USUAL =
      "name client year connections ili wbi_band real_l_per_connection_day nrw_percent status findings";

  private static final String USUAL_IN_LIBRARY =
      "name collection year connections ili real_l_per_connection_day";

  private final String setting;
  private final AuditList list;
  private final Combo grouping;
  private List<Facet> columns;
  private Portfolio portfolio = new Portfolio(List.of());
  private Formats formats = new Formats(UnitSystem.CUBIC_METRES, "", Locale.ROOT);

  TableTab(Composite body, IWorkbenchPartSite site, boolean isLibrary) {
    setting = isLibrary ? "library.columns" : "portfolio.columns";
    columns = facets(Preferences.get(setting).orElse(isLibrary ? USUAL_IN_LIBRARY : USUAL));
    if (isLibrary) {
      Widgets.paragraph(body, Labels.text("workspace.library.about"));
    }
    list = new AuditList(body, isLibrary ? "library" : "portfolio", site);
    Composite line = Widgets.grid(body, 5);
    grouping =
        Widgets.choice(
            line,
            Labels.text("workspace.table.group-by"),
            Stream.concat(
                    Stream.of(Labels.text("workspace.table.group-by-nothing")),
                    Facet.GROUPS.stream().map(Facet::label))
                .toList(),
            () -> show(portfolio, formats));
    Widgets.paragraph(line, Labels.text("workspace.table.left-out-note"));

    Widgets.button(
        line,
        Labels.text("workspace.table.columns"),
        Labels.text("workspace.table.columns-tip"),
        () -> askColumns(body.getShell()));
    Widgets.button(
        line,
        Labels.text("workspace.table.export"),
        Labels.text("workspace.table.export-tip"),
        () ->
            new TableExport(portfolio, list.lines(), columns, grouping(), formats)
                .ask(body.getShell()));
  }

  @Override
  public void show(Portfolio shown, Formats units) {
    portfolio = shown;
    formats = units;
    list.show(
        shown,
        shown.own().isPresent() ? Facet.NAME.sorted(shown.audits(), false) : shown.audits(),
        columns,
        grouping(),
        units);
  }

  @Override
  public Optional<AuditList> list() {
    return Optional.of(list);
  }

  /** The name always comes first. */
  private static List<Facet> facets(String keys) {
    return Stream.concat(
            Stream.of(Facet.NAME),
            Arrays.stream(keys.split(" ")).flatMap(key -> Facet.named(key).stream()))
        .distinct()
        .toList();
  }

  private void askColumns(Shell shell) {
    Question.ask(
            shell,
            Labels.text("workspace.columns.title"),
            Labels.text("workspace.columns.message"),
            Labels.text("workspace.columns.show"),
            body -> {
              var ticks =
                  new TickList<>(
                      body,
                      "columns",
                      13,
                      Facet.ALL.subList(1, Facet.ALL.size()),
                      columns.subList(1, columns.size()),
                      facet -> facet.title(formats));
              return () ->
                  "name "
                      + ticks.ticked().stream().map(Facet::key).collect(Collectors.joining(" "));
            })
        .ifPresent(
            keys -> {
              Preferences.put(setting, keys);
              columns = facets(keys);
              show(portfolio, formats);
            });
  }

  private Optional<Facet> grouping() {
    return Optional.of(grouping.getSelectionIndex())
        .filter(index -> index > 0)
        .map(index -> Facet.GROUPS.get(index - 1));
  }
}
