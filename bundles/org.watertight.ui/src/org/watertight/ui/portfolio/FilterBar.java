package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.analysis.portfolio.Facet;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Search;
import org.watertight.analysis.portfolio.SizeGroup;
import org.watertight.model.audit.Status;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.UnitSystem;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Which audits the portfolio shows, in which units, and whose names. */
final class FilterBar {

  private static final List<String> ANY_YEAR = List.of("All years", "Latest of each system");

  private final Runnable onChange;
  private final Text search;
  private final Combo size;
  private final Combo status;
  private final Combo year;
  private final Combo units;
  private final Label accounting;
  private final Button errors;
  private final Button anonymous;
  private Optional<String> client = Optional.empty();
  private List<Digest> all = List.of();
  private Optional<Set<Digest>> latest = Optional.empty();
  private Portfolio shown = new Portfolio(List.of());
  private Portfolio filtered = new Portfolio(List.of());
  private Portfolio portfolio = new Portfolio(List.of());

  FilterBar(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    Composite box = Widgets.grid(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 4, 2).spacing(0, 3).applyTo(box);
    Composite first = Widgets.grid(box, 5);
    search = new Text(first, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setData(Widgets.ID, "filter");
    search.setMessage("Name, tag, or ili > 4");
    search.setToolTipText(
        "Words must all occur in the name, client, system, tags, status or year.\nA comparison takes any result key, in that key's unit: ili > 4  pressure_m <= 40");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(search);
    search.addListener(SWT.Modify, event -> apply());
    size =
        combo(
            first,
            "Size",
            Stream.concat(
                    Stream.of("All sizes"), Arrays.stream(SizeGroup.values()).map(SizeGroup::label))
                .toList());
    size.setToolTipText(
        Arrays.stream(SizeGroup.values())
            .map(group -> group.label() + ": " + group.range())
            .collect(Collectors.joining("\n")));
    status =
        combo(
            first,
            "Status",
            Stream.concat(Stream.of("Any status"), Status.VALUES.stream().map(Audits::label))
                .toList());
    year = combo(first, "Year", ANY_YEAR);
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
    errors = check(second, "Count audits with errors", this::apply);
    anonymous = check(second, "Anonymous…", this::askClient);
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

  /** Takes up the workspace as it is now. */
  void reload() {
    all = OpenWorkspace.get().shelf().digests();
    disguise();
    latest = Optional.empty();
    String chosen = year.getText();
    String[] years =
        Stream.concat(
                ANY_YEAR.stream(),
                all.stream()
                    .map(Digest::year)
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .sorted(Comparator.reverseOrder()))
            .toArray(String[]::new);
    if (!Arrays.equals(years, year.getItems())) {
      year.setItems(years);
      year.select(Math.max(0, year.indexOf(chosen)));
    }
    apply();
  }

  /** Over the whole workspace, so that a number stays when the filter changes. */
  private void disguise() {
    shown = client.map(new Portfolio(all)::anonymous).orElse(new Portfolio(all));
  }

  private void apply() {
    Predicate<Digest> wanted = is(size, Facet.SIZE).and(is(status, Facet.STATUS));
    if (year.getSelectionIndex() == 1) {
      latest = latest.or(() -> Optional.of(Portfolio.latest(all)));
      wanted = wanted.and(latest.get()::contains);
    } else {
      wanted = wanted.and(is(year, Facet.YEAR));
    }
    // The search sees only what the screen shows, so that it gives no name away.
    Predicate<Digest> searched = Search.of(search.getText());
    Predicate<Digest> chosen = wanted;
    List<Integer> kept =
        IntStream.range(0, all.size())
            .parallel()
            .filter(
                index -> chosen.test(all.get(index)) && searched.test(shown.audits().get(index)))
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
                .map(name -> name.isEmpty() ? " None is named." : " Only " + name + " is named.")
                .orElse(""))) {
      accounting.requestLayout();
    }
    onChange.run();
  }

  private static Predicate<Digest> is(Combo choice, Facet facet) {
    String wanted = choice.getText();
    return choice.getSelectionIndex() <= 0
        ? audit -> true
        : audit -> facet.text().apply(audit).equals(wanted);
  }

  private void askClient() {
    List<String> clients = OpenWorkspace.get().shelf().clients();
    client =
        !anonymous.getSelection()
            ? Optional.empty()
            : Question.ask(
                anonymous.getShell(),
                "Anonymous",
                "One client keeps its name and stands out in the charts. All others are numbered. The navigator still shows names: Ctrl+M hides it.",
                "Hide the others",
                body -> {
                  Combo name =
                      Widgets.choice(
                          body,
                          "Client",
                          Stream.concat(clients.stream(), Stream.of("no client")).toList(),
                          () -> {});
                  return () -> name.getSelectionIndex() < clients.size() ? name.getText() : "";
                });
    anonymous.setSelection(client.isPresent());
    disguise();
    // What was searched for would give the others away.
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

  private static Button check(Composite parent, String text, Runnable onChange) {
    var button = new Button(parent, SWT.CHECK);
    button.setText(text);
    button.setData(Widgets.ID, text);
    button.addListener(SWT.Selection, event -> onChange.run());
    return button;
  }
}
