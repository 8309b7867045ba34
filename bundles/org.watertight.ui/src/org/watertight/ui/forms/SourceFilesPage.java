package org.watertight.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.sources.Ledger;
import org.watertight.analysis.sources.SourceChecks;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.topics.MeterTestsTopic;
import org.watertight.presentation.topics.MonthsTopic;
import org.watertight.presentation.topics.PipesTopic;
import org.watertight.presentation.topics.SourcesTopic;
import org.watertight.presentation.topics.Topic;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.imports.AddFilesDialog;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The client's files that the audit rests on, those that are still missing, and what they show. */
final class SourceFilesPage implements PagePart {
  static final Form FORM =
      new Form(
          "forms.page.sources",
          FormSection.of("", SourceFilesPage::new).having(Literals.SOURCE_RECORDS__SOURCE_FILES),
          topic(
              "report.section.months",
              new MonthsTopic(),
              audit ->
                  !SourceFiles.of(audit, SourceKind.PRODUCTION).isEmpty()
                      && !SourceFiles.of(audit, SourceKind.BILLING).isEmpty()),
          topic(
              "report.section.meter-tests",
              new MeterTestsTopic(),
              audit -> !SourceFiles.of(audit, SourceKind.METER_TESTS).isEmpty()),
          topic(
              "report.section.pipes",
              new PipesTopic(),
              audit -> !SourceFiles.of(audit, SourceKind.PIPES).isEmpty()));

  private final WorkingCopy workingCopy;
  private final Button add;
  private final Button remove;
  private final Composite listBox;
  private final ReadOnlyTable list;
  private final Label details;
  private final Label findings;
  private final Label lacking;

  private SourceFilesPage(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    Composite top = Widgets.grid(parent, 3);
    Widgets.paragraph(top, Labels.text("sources.page.about"));
    add =
        Widgets.button(
            top,
            Labels.text("sources.page.add"),
            Labels.text("sources.page.add.tip"),
            () -> AddFilesDialog.ask(parent.getShell(), context));
    remove =
        Widgets.button(
            top,
            Labels.text("sources.page.remove"),
            Labels.text("sources.page.remove.tip"),
            this::remove);
    listBox = Widgets.grid(parent, 1);
    list =
        new ReadOnlyTable(
            listBox,
            "source files",
            SourceKind.VALUES.size(),
            List.of(
                new ResultTable.Column(Labels.text("sources.topic.file"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("imports.kind.label"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("sources.topic.dated"), SWT.LEFT, 16),
                new ResultTable.Column(Labels.text("sources.page.added"), SWT.LEFT, 16)));
    details = Widgets.paragraph(listBox, "");
    details.setForeground(Theme.quiet());
    details.setData(Widgets.ID, "source details");
    findings = Widgets.paragraph(parent, "");
    findings.setForeground(Theme.warning());
    lacking = Widgets.paragraph(parent, "");
    lacking.setData(Widgets.ID, "sources lacking");
    list.table()
        .addListener(
            SWT.Selection,
            event -> {
              if (showSelected()) {
                Widgets.reflow(details);
              }
            });
  }

  private static FormSection topic(String titleKey, Topic topic, Predicate<Audit> isShown) {
    return FormSection.pieces(titleKey, topic).when(isShown);
  }

  @Override
  public boolean refresh() {
    List<SourceFile> files = SourceFiles.all(workingCopy.audit());
    list.show(
        files.stream()
            .map(
                file ->
                    List.of(
                        SourceFiles.name(file),
                        Place.label(file.getKind()),
                        Objects.toString(file.getModified(), ""),
                        SourceFiles.isAwaited(file)
                            ? Labels.text("sources.page.awaited")
                            : Objects.toString(file.getAdded(), "")))
            .toList());
    add.setEnabled(!workingCopy.isReadOnly());
    List<String> kinds =
        SourceKind.VALUES.stream()
            .filter(
                kind ->
                    kind != SourceKind.MEASURES
                        && SourceFiles.of(workingCopy.audit(), kind).isEmpty())
            .map(
                kind ->
                    "•  " + Place.within(Place.label(kind), Labels.of("sources.page.gives", kind)))
            .toList();
    String doubts =
        workingCopy.results().findings().stream()
            .filter(finding -> finding.isOpen() && finding.code().startsWith(SourceChecks.CODE))
            .map(finding -> "▲ " + finding.message())
            .collect(Collectors.joining("\n"));
    return Widgets.showAndMeasure(findings, doubts)
        | Widgets.setShown(findings, !doubts.isEmpty())
        | Widgets.setShown(listBox, !files.isEmpty())
        | Widgets.setShown(remove, !files.isEmpty())
        | showSelected()
        | Widgets.showAndMeasure(
            lacking,
            kinds.isEmpty()
                ? ""
                : Labels.text("sources.page.lacking") + "\n" + String.join("\n", kinds))
        | Widgets.setShown(lacking, !kinds.isEmpty());
  }

  @Override
  public boolean focus() {
    return add.setFocus();
  }

  @Override
  public boolean reveal(Place place) {
    return focus();
  }

  private List<SourceFile> selected() {
    List<SourceFile> files = SourceFiles.all(workingCopy.audit());
    return IntStream.of(list.table().getSelectionIndices())
        .filter(index -> index < files.size())
        .mapToObj(files::get)
        .toList();
  }

  private boolean showSelected() {
    remove.setEnabled(!selected().isEmpty() && !workingCopy.isReadOnly());
    return Widgets.showAndMeasure(
        details,
        selected().stream()
            .findFirst()
            .map(
                file ->
                    Stream.of(
                            SourceFiles.isAwaited(file)
                                ? Labels.text("sources.page.awaited.about")
                                : Sentences.join(
                                    SourceFiles.describe(file) + ".",
                                    SourcesTopic.counts(file, workingCopy.formats())),
                            SourcesTopic.choices(file, false))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n")))
            .orElse(Labels.text("sources.page.select")));
  }

  private void remove() {
    List<SourceFile> files = selected();
    list.table().deselectAll();
    workingCopy.edit(() -> files.forEach(Ledger::remove));
  }
}
