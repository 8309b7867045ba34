package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Search;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Formats;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Which audits the portfolio shows, in which units, and whose names. */
final class FilterBar {

  private static final int LATEST = 1;

  private final Runnable onChange;
  private final Composite box;
  private final ScopePicker scope;
  private final Text search;
  private final Combo size;
  private final Combo status;
  private final Combo year;
  private final Combo units;
  private final Label accounting;
  private final Button errors;
  private final Button anonymous;
  private Optional<String> client = Optional.empty();
  private List<AuditDigest> all = List.of();
  private final Map<Predicate<AuditDigest>, Set<AuditDigest>> latest = new HashMap<>();
  private Portfolio shown = new Portfolio(List.of());
  private List<Search.Entry> searchable = List.of();
  private PortfolioPage page = PortfolioPage.ENGAGEMENTS;
  private Portfolio filtered = new Portfolio(List.of());
  private Portfolio portfolio = new Portfolio(List.of());

  FilterBar(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    box = Widgets.grid(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 4, 2).spacing(0, 3).applyTo(box);
    Composite first = Widgets.grid(box, 6);
    scope = new ScopePicker(first, this::apply);
    search = new Text(first, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setData(Widgets.ID, "filter");
    search.setMessage(Labels.text("workspace.filter.search"));
    search.setToolTipText(Labels.text("workspace.filter.search-tip"));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(search);
    search.addListener(SWT.Modify, event -> apply());
    size =
        combo(
            first,
            "Size",
            Stream.concat(
                    Stream.of(Labels.text("workspace.filter.all-sizes")),
                    Arrays.stream(SizeGroup.values()).map(SizeGroup::label))
                .toList());
    size.setToolTipText(
        Arrays.stream(SizeGroup.values())
            .map(group -> Labels.text("workspace.groups.range", group.label(), group.range()))
            .collect(Collectors.joining("\n")));
    status =
        combo(
            first,
            "Status",
            Stream.concat(
                    Stream.of(Labels.text("workspace.filter.any-status")),
                    Status.VALUES.stream().map(Audits::label))
                .toList());
    year = combo(first, "Year", anyYear());
    units =
        combo(
            first,
            "Portfolio units",
            Arrays.stream(UnitSystem.values()).map(UnitSystem::label).toList());
    units.select(PortfolioSettings.units().ordinal());
    units.addListener(
        SWT.Selection,
        event -> PortfolioSettings.setUnits(UnitSystem.values()[units.getSelectionIndex()]));
    Composite second = Widgets.grid(box, 3);
    accounting = Widgets.paragraph(second, "");
    accounting.setData(Widgets.ID, "accounting");
    errors = Widgets.check(second, Labels.text("workspace.filter.count-errors"), false);
    errors.addListener(SWT.Selection, event -> apply());
    anonymous = Widgets.check(second, Labels.text("workspace.filter.anonymous"), false);
    anonymous.addListener(SWT.Selection, event -> askClient());
  }

  Portfolio portfolio() {
    return portfolio;
  }

  Portfolio filtered() {
    return filtered;
  }

  Formats formats() {
    return new Formats(
        UnitSystem.values()[units.getSelectionIndex()],
        "",
        Locale.getDefault(Locale.Category.FORMAT));
  }

  /** The open engagements are never filtered, so that none that is late can hide. */
  void serve(PortfolioPage front) {
    page = front;
    scope.offer(page.group(), OpenWorkspace.get().auditIndex().collections());
    if (Widgets.setShown(box, page != PortfolioPage.ENGAGEMENTS)) {
      box.getParent().layout(true, true);
    }
    apply();
  }

  /** Takes up the workspace as it is now. */
  void reload() {
    all = OpenWorkspace.get().auditIndex().digests();
    disguise();
    latest.clear();
    int index = year.getSelectionIndex();
    String chosen = year.getText();
    String[] years =
        Stream.concat(
                anyYear().stream(),
                all.stream()
                    .map(AuditDigest::year)
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .sorted(Comparator.reverseOrder()))
            .toArray(String[]::new);
    if (!Arrays.equals(years, year.getItems())) {
      year.setItems(years);
      year.select(index <= LATEST ? index : Math.max(0, year.indexOf(chosen, LATEST + 1)));
    }
    serve(page);
  }

  /**
   * Gives the aliases over the whole workspace, so that an audit keeps its alias when the filter
   * changes.
   */
  private void disguise() {
    shown = client.map(new Portfolio(all)::anonymous).orElse(new Portfolio(all));
    searchable = shown.audits().stream().map(Search.Entry::new).toList();
  }

  private void apply() {
    Predicate<AuditDigest> wanted =
        scope
            .chosen()
            .and(is(size, List.of(SizeGroup.values()), AuditDigest::size))
            .and(is(status, Status.VALUES, FilterBar::status));
    if (year.getSelectionIndex() == LATEST) {
      wanted =
          wanted.and(
              latest.computeIfAbsent(
                      scope.chosen(), held -> Portfolio.latest(all.stream().filter(held).toList()))
                  ::contains);
    } else if (year.getSelectionIndex() > LATEST) {
      String only = year.getText();
      wanted = wanted.and(audit -> audit.year().equals(only));
    }
    // The search sees only what the screen shows, so that it gives no name away.
    Predicate<Search.Entry> searched = Search.of(search.getText());
    Predicate<AuditDigest> chosen = wanted;
    List<Integer> kept =
        IntStream.range(0, all.size())
            .parallel()
            .filter(index -> chosen.test(all.get(index)) && searched.test(searchable.get(index)))
            .boxed()
            .toList();
    filtered =
        new Portfolio(
            kept.stream().map(all::get).toList(), errors.getSelection(), Optional.empty());
    portfolio =
        new Portfolio(
            kept.stream().map(shown.audits()::get).toList(), errors.getSelection(), shown.own());
    if (Widgets.showAndMeasure(
        accounting,
        portfolio.accounting()
            + client
                .map(
                    name ->
                        " "
                            + (name.isEmpty()
                                ? Labels.text("workspace.anonymous.none-named")
                                : Labels.text("workspace.anonymous.one-named", name)))
                .orElse(""))) {
      accounting.requestLayout();
    }
    onChange.run();
  }

  /** The first choice stands for any value. */
  private static <T extends @NonNull Object> Predicate<AuditDigest> is(
      Combo choice, List<T> values, Function<AuditDigest, Optional<T>> value) {
    int index = choice.getSelectionIndex();
    return audit -> index <= 0 || value.apply(audit).equals(Optional.of(values.get(index - 1)));
  }

  /** One that is superseded, or a copy, is listed as that and not by its status. */
  private static Optional<Status> status(AuditDigest audit) {
    return Optional.of(audit.status()).filter(any -> audit.isCurrent());
  }

  private static List<String> anyYear() {
    return List.of(
        Labels.text("workspace.filter.all-years"), Labels.text("workspace.filter.latest"));
  }

  private void askClient() {
    List<String> clients = OpenWorkspace.get().auditIndex().clients();
    client =
        !anonymous.getSelection()
            ? Optional.empty()
            : Question.ask(
                anonymous.getShell(),
                Labels.text("workspace.anonymous.title"),
                Labels.text("workspace.anonymous.message"),
                Labels.text("workspace.anonymous.hide"),
                body -> {
                  Combo name =
                      Widgets.choice(
                          body,
                          Labels.text("workspace.field.client"),
                          Stream.concat(
                                  clients.stream(),
                                  Stream.of(Labels.text("workspace.anonymous.no-client")))
                              .toList(),
                          () -> {});
                  return () -> name.getSelectionIndex() < clients.size() ? name.getText() : "";
                });
    anonymous.setSelection(client.isPresent());
    disguise();
    // The search is cleared, since a name in it would tell whose audits are shown.
    if (client.isPresent()) {
      search.setText("");
    }
    apply();
  }

  private Combo combo(Composite parent, String id, List<String> items) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setData(Widgets.ID, id);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> apply());
    return combo;
  }
}
