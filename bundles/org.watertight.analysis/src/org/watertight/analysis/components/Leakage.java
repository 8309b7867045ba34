package org.watertight.analysis.components;

import java.util.List;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.BurstClass;

/** The three kinds of leakage on a network. */
public enum Leakage {
  BACKGROUND(Figure.BACKGROUND),
  REPORTED(Figure.REPORTED),
  UNREPORTED(Figure.UNREPORTED);

  public static final List<Leakage> BURSTS = List.of(REPORTED, UNREPORTED);

  private final Figure total;

  Leakage(Figure total) {
    this.total = total;
  }

  public String label() {
    return Labels.of("figures.leakage", this);
  }

  public Figure total() {
    return total;
  }

  public List<BurstClass> classes(Audit audit) {
    return switch (this) {
      case BACKGROUND -> List.of();
      case REPORTED -> audit.getComponents().getReportedBursts();
      case UNREPORTED -> audit.getComponents().getUnreportedBursts();
    };
  }
}
