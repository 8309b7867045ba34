package org.watertight.ui.widgets;

import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.watertight.labels.Labels;

/** A label and the list of time zones, for a file whose times are in UTC. */
public final class TimeZoneChoice {
  private final Combo choice;

  public TimeZoneChoice(Composite parent) {
    String own = ZoneId.systemDefault().getId();
    Stream<String> places =
        ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.contains("/") && !zone.matches("(Etc|SystemV)/.*"))
            .sorted();
    choice =
        Widgets.choice(
            parent,
            Labels.text("imports.time-zone.label"),
            Stream.concat(Stream.of(Labels.text("imports.time-zone.none"), own), places)
                .distinct()
                .toList(),
            () -> {});
    choice.setToolTipText(Labels.text("imports.time-zone.tip"));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(Look.digits(choice, 26), SWT.DEFAULT)
        .applyTo(choice);
  }

  public Optional<ZoneId> zone() {
    return choice.getSelectionIndex() > 0
        ? Optional.of(ZoneId.of(choice.getText()))
        : Optional.empty();
  }
}
