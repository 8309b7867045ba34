package org.watertight.ui.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.estimate.Need;
import org.watertight.analysis.estimate.Variable;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.DerivationStep;
import org.watertight.ui.entry.RemarkEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/**
 * How the selected result was calculated, step by step, down to inputs that link to their fields.
 */
@NonNullByDefault({})
public final class DerivationView extends AuditView {
  public static final String ID = "org.watertight.ui.derivation";

  private Tree tree;
  private boolean stale = true;

  /** Brings the view to the front, without taking the keyboard from the editor. */
  public static void show(IWorkbenchPage page) {
    show(page, ID, IWorkbenchPage.VIEW_VISIBLE).ifPresent(AuditView::refresh);
  }

  public DerivationView() {
    super("app.view.derivation");
  }

  @Override
  void create(Composite parent) {
    tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    tree.setData(Widgets.ID, "derivation");
    for (int digits : new int[] {Labels.language() == Language.en ? 30 : 38, 20, 12, 200}) {
      new TreeColumn(tree, tree.getColumnCount() == 1 ? SWT.RIGHT : SWT.LEFT)
          .setWidth(Theme.digits(tree, digits));
    }
    tree.addListener(
        SWT.MouseHover,
        event -> {
          TreeItem item = tree.getItem(new Point(event.x, event.y));
          tree.setToolTipText(
              item == null
                  ? null
                  : Widgets.literal(
                      item.getText(0) + "\n" + item.getText(3).replace("   =   ", "\n= ")));
        });
    tree.addListener(SWT.Expand, event -> expand((TreeItem) event.item));
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          var item = (TreeItem) event.item;
          if (!follow(item)) {
            expand(item);
            item.setExpanded(!item.getExpanded());
          }
        });
    tree.addListener(
        SWT.MouseUp,
        event -> linkAt(event).filter(item -> event.button == 1).ifPresent(this::follow));
    tree.addListener(
        SWT.MouseMove,
        event ->
            tree.setCursor(
                linkAt(event).isPresent()
                    ? tree.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    super.partVisible(part);
    if (stale && part.getPart(false) == this) {
      rebuild();
    }
  }

  @Override
  void refresh() {
    stale = true;
    if (!tree.isDisposed() && getSite().getPage().isPartVisible(this)) {
      rebuild();
    }
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }

  /** Keeps open what was open, so that an edit shows its way through the steps. */
  private void rebuild() {
    stale = false;
    Set<String> open = new HashSet<>();
    collectOpen(tree.getItems(), "", open);
    tree.removeAll();
    editor()
        .flatMap(editor -> editor.explained().in().apply(editor.workingCopy().results()))
        .ifPresent(
            estimate -> {
              var root = new TreeItem(tree, SWT.NONE);
              DerivationStep.of(estimate)
                  .ifPresentOrElse(
                      step -> fill(root, step),
                      () ->
                          fillMissing(root, editor().orElseThrow().explained().label(), estimate));
              root.setFont(0, Theme.bold());
              root.setFont(1, Theme.bold());
              open.add("/" + root.getText());
              reopen(tree.getItems(), "", open);
            });
  }

  private void fill(TreeItem item, DerivationStep step) {
    WorkingCopy workingCopy = editor().orElseThrow().workingCopy();
    Formats formats = workingCopy.formats().detailed();
    Variable variable = step.variable();
    List<DerivationStep> parts = step.parts();
    String remarks =
        variable
            .place()
            .map(place -> RemarkEntry.summary(workingCopy, place).replace("\n", " · "))
            .orElse("");
    String formula =
        variable.formula().isEmpty()
            ? Labels.text("editor.derivation.as-entered")
            : parts.isEmpty()
                ? Labels.text(
                    variable.isAssumed()
                        ? "editor.derivation.assumed"
                        : "editor.derivation.default")
                : "= " + step.numbers(formats) + "   =   " + step.words();
    item.setData(step);
    item.setText(
        new String[] {
          variable.label(),
          formats.withUnit(variable, variable.measure()),
          formats.limit(variable, variable.measure()),
          remarks.isEmpty() ? formula : formula + " · " + remarks
        });
    if (parts.isEmpty()) {
      item.setForeground(3, Theme.quiet());
      variable.place().ifPresent(place -> link(item, place));
    } else {
      // A stand-in, so that the row can be opened; its parts are made then.
      new TreeItem(item, SWT.NONE);
    }
  }

  private void fillMissing(TreeItem root, String label, Estimate estimate) {
    root.setText(new String[] {label, Formats.NONE, "", Formats.needs(estimate)});
    for (Need need : estimate.needs()) {
      var item = new TreeItem(root, SWT.NONE);
      item.setText(
          new String[] {Texts.capitalise(need.what()), Labels.text("editor.derivation.not-given")});
      need.place().ifPresent(place -> link(item, place));
    }
  }

  private static void link(TreeItem item, Place place) {
    item.setData(place);
    item.setForeground(0, Theme.link());
  }

  private Optional<TreeItem> linkAt(Event event) {
    return Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
        .filter(item -> item.getData() instanceof Place && event.x < tree.getColumn(0).getWidth());
  }

  private boolean follow(TreeItem item) {
    if (item.getData() instanceof Place place) {
      editor().ifPresent(editor -> editor.reveal(place));
      return true;
    }
    return false;
  }

  private void expand(TreeItem item) {
    if (item.getData() instanceof DerivationStep step
        && item.getItemCount() == 1
        && item.getItem(0).getData() == null) {
      TreeItem standIn = item.getItem(0);
      step.parts().forEach(part -> fill(new TreeItem(item, SWT.NONE), part));
      standIn.dispose();
      Widgets.later(
          tree,
          () -> {
            tree.getColumn(0).pack();
            tree.getColumn(0)
                .setWidth(
                    Math.clamp(
                        tree.getColumn(0).getWidth(),
                        Theme.digits(tree, 24),
                        Theme.digits(tree, 64)));
          });
    }
  }

  private static void collectOpen(TreeItem[] items, String path, Set<String> open) {
    for (TreeItem item : items) {
      if (item.getExpanded()) {
        open.add(path + "/" + item.getText());
        collectOpen(item.getItems(), path + "/" + item.getText(), open);
      }
    }
  }

  private void reopen(TreeItem[] items, String path, Set<String> open) {
    for (TreeItem item : items) {
      if (open.contains(path + "/" + item.getText())) {
        expand(item);
        item.setExpanded(true);
        reopen(item.getItems(), path + "/" + item.getText(), open);
      }
    }
  }
}
