package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.labels.Labels;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.store.Preferences;
import org.watertight.ui.widgets.Commands;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;

/** Every audit, in the columns that the user has chosen. */
final class TableTab implements Tab {
  private static final String COLUMNS = "portfolio.columns";
  private static final String USUAL =
      "name year connections ili wbi_band real_l_per_connection_day nrw_percent status findings";

  private final AuditList list;
  private final Combo grouping;
  private List<Facet> columns = facets(Preferences.get(COLUMNS).orElse(USUAL));
  private Portfolio portfolio = new Portfolio(List.of());
  private Formats formats = new Formats(UnitSystem.CUBIC_METRES, "", Locale.ROOT);

  TableTab(Composite body, IWorkbenchPartSite site) {
    list = new AuditList(body, "portfolio", site);
    Composite line = Widgets.grid(body, 6);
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
        Labels.text("workspace.table.report"),
        Labels.text("workspace.table.report-tip"),
        () -> {
          site.getPage().activate(site.getPart());
          Commands.run(site, Commands.REPORT);
        });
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
              var table = new Table(body, SWT.CHECK | SWT.BORDER);
              GridDataFactory.fillDefaults()
                  .grab(true, true)
                  .span(2, 1)
                  .hint(SWT.DEFAULT, 15 * table.getItemHeight())
                  .applyTo(table);
              Stream.concat(columns.stream(), Facet.ALL.stream())
                  .distinct()
                  .skip(1)
                  .forEach(
                      facet -> {
                        var item = new TableItem(table, SWT.NONE);
                        item.setText(facet.title(formats));
                        item.setData(facet.key());
                        item.setChecked(columns.contains(facet));
                      });
              return () ->
                  "name "
                      + Arrays.stream(table.getItems())
                          .filter(TableItem::getChecked)
                          .map(item -> (String) item.getData())
                          .collect(Collectors.joining(" "));
            })
        .ifPresent(
            keys -> {
              Preferences.put(COLUMNS, keys);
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
