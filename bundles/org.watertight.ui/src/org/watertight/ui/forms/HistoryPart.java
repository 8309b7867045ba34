package org.watertight.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.Calculation;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sheet.Sheet;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.store.AuditFile;
import org.watertight.store.Merge;
import org.watertight.store.StoreException;
import org.watertight.store.Version;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;

/** An audit's saved versions, to compare and to restore. */
final class HistoryPart implements PagePart {

  private final WorkingCopy workingCopy;
  private final EditorContext context;
  private final ReadOnlyTable list;
  private final Label caption;
  private final Button restore;
  private final TextTable differences;
  private List<Version> versions = List.of();
  private String listedFor = "";
  private String unreadable = "";

  HistoryPart(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    this.context = context;
    list =
        new ReadOnlyTable(
            parent,
            "versions",
            5,
            List.of(
                new ResultTable.Column(Labels.text("forms.history.saved"), SWT.LEFT, 19),
                new ResultTable.Column(Labels.text("forms.history.by"), SWT.LEFT, 20),
                new ResultTable.Column(Labels.text("forms.history.status"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("forms.common.real-losses"), SWT.RIGHT, 18),
                new ResultTable.Column(Labels.text("forms.common.ili"), SWT.RIGHT, 8)));
    Composite line = Widgets.grid(parent, 2);
    caption = Widgets.paragraph(line, Labels.text("forms.history.hint"));
    restore =
        Widgets.button(
            line,
            Labels.text("forms.history.restore"),
            Labels.text("forms.history.restore.tip"),
            () ->
                selected().stream()
                    .findFirst()
                    .ifPresent(
                        version ->
                            workingCopy.edit(
                                () -> Merge.restore(workingCopy.audit(), version.audit()))));
    differences = new TextTable(parent, "differences");
    list.table()
        .addListener(
            SWT.Selection,
            event -> {
              compare();
              Widgets.reflow(caption);
            });
  }

  @Override
  public boolean refresh() {
    AuditFile file = context.file();
    if (!listedFor.equals(file.fingerprint())) {
      listedFor = file.fingerprint();
      read(file.copy());
    }
    list.show(versions.size(), index -> row(versions.get(index)));
    return compare();
  }

  private void read(AuditFile file) {
    List<StoreException> problems = new CopyOnWriteArrayList<>();
    DriveWork.inBackground(
        caption,
        file.path(),
        () -> file.history().versions(file.base(), problems::add),
        found -> show(file, found, problems),
        problem -> show(file, List.of(), List.of(problem)));
  }

  private void show(AuditFile file, List<Version> found, List<StoreException> problems) {
    if (listedFor.equals(file.fingerprint())) {
      versions = found;
      unreadable =
          problems.stream()
              .map(problem -> " " + problem.getMessage() + ".")
              .collect(Collectors.joining());
      list.table().deselectAll();
      refresh();
      Widgets.reflow(caption);
    }
  }

  private List<String> row(Version version) {
    Sheet sheet = Calculation.sheet(version.audit());
    String status = Signing.describe(version.audit());
    return List.of(
        when(version),
        Texts.tidy(version.audit().getSavedBy()),
        version.fingerprint().equals(listedFor)
            ? Labels.text("forms.history.current", status)
            : status,
        workingCopy.formats().withUnit(sheet.get(Figure.REAL_LOSSES), Measure.VOLUME),
        workingCopy.formats().number(sheet.get(Figure.ILI), Measure.RATIO));
  }

  private List<Version> selected() {
    return Arrays.stream(list.table().getSelectionIndices())
        .sorted()
        .mapToObj(versions::get)
        .toList();
  }

  private boolean compare() {
    List<Version> chosen = selected();
    restore.setEnabled(chosen.size() == 1 && !workingCopy.isReadOnly());
    if (chosen.isEmpty()) {
      return Widgets.show(caption, Labels.text("forms.history.hint") + unreadable)
          | differences.show(List.of());
    }
    List<Merge.Conflict> found =
        Merge.between(
                chosen.getLast().audit(),
                chosen.size() > 1 ? chosen.getFirst().audit() : workingCopy.audit())
            .conflicts();
    return Widgets.show(
            caption,
            found.isEmpty()
                ? Labels.text("forms.history.same")
                : Labels.count("forms.history.differences", found.size()))
        | differences.show(
            Stream.concat(
                    Stream.of(
                        List.of(
                            Labels.text("forms.history.field"),
                            when(chosen.getLast()),
                            chosen.size() > 1
                                ? when(chosen.getFirst())
                                : Labels.text("forms.history.now"))),
                    found.stream()
                        .map(
                            each ->
                                Stream.of(each.label(), each.mine(), each.theirs())
                                    .map(text -> Texts.shorten(text, 44))
                                    .toList()))
                .toList());
  }

  private static String when(Version version) {
    return version.savedAt().map(Widgets::when).orElse(Labels.text("forms.history.at-first"));
  }
}
