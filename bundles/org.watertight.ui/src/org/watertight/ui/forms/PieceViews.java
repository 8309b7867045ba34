package org.watertight.ui.forms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.watertight.presentation.chart.Chart;
import org.watertight.presentation.chart.Curves;
import org.watertight.presentation.chart.Drawing;
import org.watertight.presentation.format.DataCell;
import org.watertight.presentation.section.Piece;
import org.watertight.presentation.table.DataRow;
import org.watertight.ui.charts.BarCanvas;
import org.watertight.ui.charts.ChartCanvas;
import org.watertight.ui.charts.CurveCanvas;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.FigureTable;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * The widgets for some pieces of a section. They are made afresh only when the pieces' keys change,
 * so that an edit does not flicker.
 */
final class PieceViews {
  /**
   * A picture's height on a page, in millimetres, for each line of text that it gets on the screen.
   */
  private static final int MILLIMETRES_A_LINE = 4;

  private final Composite box;
  private final WorkingCopy workingCopy;
  private final EditorContext context;

  /** Each shows its piece as it is now, and returns whether it needs another size. */
  private final Map<String, Predicate<Piece>> views = new LinkedHashMap<>();

  PieceViews(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    box = Widgets.grid(parent, 1);
    this.workingCopy = workingCopy;
    this.context = context;
  }

  /** Returns whether they need another size now. */
  boolean show(List<Piece> pieces) {
    boolean resized = Widgets.setShown(box, !pieces.isEmpty());
    if (!pieces.stream().map(Piece::key).toList().equals(List.copyOf(views.keySet()))) {
      Arrays.stream(box.getChildren()).forEach(Control::dispose);
      views.clear();
      pieces.forEach(piece -> views.put(piece.key(), create(piece)));
      resized = true;
    }
    for (Piece piece : pieces) {
      resized |= views.get(piece.key()).test(piece);
    }
    return resized;
  }

  private Predicate<Piece> create(Piece first) {
    return switch (first) {
      case Piece.Heading heading -> {
        Label label = Widgets.heading(box, "");
        yield piece -> Widgets.show(label, ((Piece.Heading) piece).text());
      }
      case Piece.Paragraph paragraph ->
          text(paragraph.role(), piece -> ((Piece.Paragraph) piece).text());
      case Piece.Items list ->
          text(Piece.Role.PLAIN, piece -> lines(((Piece.Items) piece).rows(), " "));
      case Piece.Diagram diagram -> text(Piece.Role.NOTE, piece -> ((Piece.Diagram) piece).note());
      case Piece.Tabular tabular -> table(tabular);
      case Piece.Tiles tiles -> text(Piece.Role.VERDICT, piece -> ((Piece.Tiles) piece).text());
      case Piece.Photo photo -> text(Piece.Role.NOTE, piece -> ((Piece.Photo) piece).caption());
      case Piece.Picture picture -> picture(picture);
    };
  }

  private Predicate<Piece> text(Piece.Role role, Function<Piece, String> text) {
    Label label = Widgets.paragraph(box, "");
    label.setForeground(role == Piece.Role.NOTE ? Theme.quiet() : Theme.text());
    if (role == Piece.Role.VERDICT || role == Piece.Role.LEAD) {
      label.setFont(Theme.bold());
    }
    return piece ->
        Widgets.show(label, text.apply(piece))
            | Widgets.setShown(label, !label.getText().isEmpty());
  }

  private Predicate<Piece> table(Piece.Tabular first) {
    if (!first.figures().isEmpty()) {
      var figures = new FigureTable(Widgets.grid(box, 1), workingCopy, context, first.figures());
      return piece -> figures.refresh();
    }
    // A table's cells cannot wrap, so one of sentences is set as lines of text.
    if (!first.table().hasFigures()) {
      return text(Piece.Role.PLAIN, piece -> lines(((Piece.Tabular) piece).table().rows(), ": "));
    }
    var table = new TextTable(box, first.key(), context::explain);
    return piece -> table.show(((Piece.Tabular) piece).table());
  }

  private Predicate<Piece> picture(Piece.Picture first) {
    int lines = first.height() / MILLIMETRES_A_LINE;
    return switch (first.drawing()) {
      case Curves curves -> {
        var canvas = new CurveCanvas(box, first.key(), lines);
        yield piece -> canvas.show(Optional.of((Curves) ((Piece.Picture) piece).drawing()));
      }
      case Drawing.Fitted fitted -> {
        var canvas = new BarCanvas(box, first.key());
        yield piece -> canvas.show(Optional.of((Drawing.Fitted) ((Piece.Picture) piece).drawing()));
      }
      case Chart chart -> {
        var canvas = new ChartCanvas(box, lines);
        yield piece -> {
          canvas.show((Chart) ((Piece.Picture) piece).drawing(), "");
          return false;
        };
      }
    };
  }

  private static String lines(List<DataRow> rows, String between) {
    return rows.stream()
        .map(row -> row.cells().stream().map(DataCell::text).collect(Collectors.joining(between)))
        .collect(Collectors.joining("\n"));
  }
}
