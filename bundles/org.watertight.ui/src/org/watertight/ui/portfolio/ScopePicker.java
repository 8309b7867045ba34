package org.watertight.ui.portfolio;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.presentation.portfolio.PeerTexts;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Chooses between the firm's own work and the collections of the reference library. */
final class ScopePicker {
  private record Scope(String label, Predicate<AuditDigest> holds) {}

  private final Combo combo;
  private final Map<PortfolioPage.Group, String> chosen = new EnumMap<>(PortfolioPage.Group.class);
  private PortfolioPage.Group group = PortfolioPage.Group.OUR_WORK;
  private List<Scope> scopes = List.of();

  ScopePicker(Composite parent, Runnable onChange) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setData(Widgets.ID, "Scope");
    GridDataFactory.swtDefaults().hint(Theme.digits(combo, 28), SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          chosen.put(group, combo.getText());
          onChange.run();
        });
  }

  /** Each group of pages remembers its own choice. */
  void offer(PortfolioPage.Group wanted, List<String> collections) {
    group = wanted;
    var ours = new Scope(PeerTexts.collection(""), audit -> !audit.isReference());
    var library = new Scope(Labels.text("workspace.filter.library"), AuditDigest::isReference);
    Stream<Scope> each =
        collections.stream()
            .map(
                name ->
                    new Scope(
                        PeerTexts.collection(name), audit -> audit.collection().equals(name)));
    scopes =
        switch (group) {
          case OUR_WORK -> List.of(ours);
          case REFERENCE -> Stream.concat(Stream.of(library), each).toList();
          case COMPARE ->
              Stream.concat(
                      Stream.of(
                          ours,
                          new Scope(Labels.text("workspace.filter.everything"), audit -> true),
                          library),
                      each)
                  .toList();
        };
    String[] labels = scopes.stream().map(Scope::label).toArray(String[]::new);
    if (!Arrays.equals(labels, combo.getItems())) {
      combo.setItems(labels);
      combo.select(Math.max(0, combo.indexOf(chosen.getOrDefault(group, ""))));
    }
    if (Widgets.setShown(combo, scopes.size() > 1)) {
      combo.requestLayout();
    }
  }

  Predicate<AuditDigest> chosen() {
    return scopes.get(combo.getSelectionIndex()).holds;
  }
}
