package org.watertight.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.night.ZoneLeakage;
import org.watertight.model.audit.District;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** A choice among an audit's zones, which keeps its zone while the list changes. */
final class ZonePicker {
  private final Composite line;
  private final Combo combo;
  private List<ZoneLeakage> zones = List.of();

  ZonePicker(Composite parent, String label, PagePart owner) {
    line = Widgets.grid(parent, 2);
    GridDataFactory.swtDefaults().applyTo(line);
    combo =
        Widgets.choice(
            line,
            label,
            List.of(),
            () -> {
              owner.refresh();
              Widgets.reflow(parent);
            });
    GridDataFactory.swtDefaults().hint(Theme.digits(combo, 26), SWT.DEFAULT).applyTo(combo);
  }

  /** Returns whether it has appeared or gone. */
  boolean show(List<ZoneLeakage> now) {
    Optional<District> before = chosen().map(ZoneLeakage::district);
    zones = now;
    String[] names = now.stream().map(ZoneLeakage::name).toArray(String[]::new);
    if (!Arrays.equals(names, combo.getItems())) {
      combo.setItems(names);
    }
    combo.select(
        Math.max(
            0, before.map(now.stream().map(ZoneLeakage::district).toList()::indexOf).orElse(0)));
    return Widgets.setShown(line, now.size() > 1);
  }

  Optional<ZoneLeakage> chosen() {
    return zones.isEmpty()
        ? Optional.empty()
        : Optional.of(zones.get(Math.max(0, combo.getSelectionIndex())));
  }
}
