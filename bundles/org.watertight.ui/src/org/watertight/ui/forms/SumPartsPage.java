package org.watertight.ui.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.store.AuditFile;
import org.watertight.store.Listing;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** The page of a sum: its parts, and the water that passes between them. */
public final class SumPartsPage {
  public static final Form FORM =
      new Form(
          "forms.page.parts",
          FormSection.of("forms.sum.parts", SumPartsPage::parts).having(Literals.AUDIT__PARTS),
          FormSection.of("forms.sum.transfers", SumPartsPage::transfers),
          FormSection.fields("forms.common.target", Field.TARGET_FACTOR));

  private SumPartsPage() {}

  /** The parts whose own audits have been saved since they were copied in. */
  public static List<Audit> outdated(Audit sum) {
    return sum.getParts().stream()
        .filter(
            part ->
                source(part)
                    .filter(listing -> !listing.fingerprint().equals(part.getFetchedFrom()))
                    .isPresent())
        .toList();
  }

  /** A part whose audit has left the workspace stays as it is. */
  public static void update(Shell shell, WorkingCopy workingCopy) {
    try {
      List<Audit> parts = new ArrayList<>();
      for (Audit part : workingCopy.audit().getParts()) {
        Optional<Path> path = source(part).map(Listing::path);
        parts.add(
            path.isPresent()
                ? DriveWork.await(shell, path.get(), () -> AuditFile.open(path.get()).asPart())
                : part);
      }
      workingCopy.edit(() -> AuditCopies.fetch(workingCopy.audit(), parts));
    } catch (StoreException problem) {
      Messages.error(shell, Labels.text("forms.sum.not-updated"), problem);
    }
  }

  private static Optional<Listing> source(Audit part) {
    return OpenWorkspace.get().auditIndex().withId(Texts.orEmpty(part.getId()));
  }

  private static PagePart parts(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Composite line = Widgets.grid(parent, 2);
    Widgets.paragraph(line, Labels.text("forms.sum.note"));
    Button update =
        Widgets.button(
            line,
            Labels.text("forms.sum.update"),
            Labels.text("forms.sum.update.tip"),
            () -> update(parent.getShell(), workingCopy));
    var table = new TextTable(parent, "parts");
    List<Figure> figures =
        List.of(Figure.CONNECTIONS, Figure.SYSTEM_INPUT, Figure.REAL_LOSSES, Figure.ILI);
    return () -> {
      List<Audit> outdated = outdated(workingCopy.audit());
      update.setEnabled(!outdated.isEmpty() && !workingCopy.isReadOnly());
      List<List<String>> rows =
          new ArrayList<>(
              List.of(
                  Stream.of(
                          Stream.of(Labels.text("forms.sum.part")),
                          figures.stream().map(Figure::label),
                          Stream.of(Labels.text("forms.sum.source")))
                      .flatMap(Function.identity())
                      .toList()));
      Stream.concat(
              workingCopy.results().sum().stream().flatMap(sum -> sum.parts().stream()),
              Stream.of(workingCopy.results().sheet()))
          .forEach(
              sheet ->
                  rows.add(
                      Stream.of(
                              Stream.of(
                                  sheet.audit() == workingCopy.audit()
                                      ? Labels.text("forms.sum.together")
                                      : Texts.shorten(Audits.title(sheet.audit()), 44)),
                              figures.stream()
                                  .map(
                                      figure ->
                                          workingCopy
                                              .formats()
                                              .withUnit(sheet.get(figure), figure.measure())),
                              Stream.of(
                                  sheet.audit() == workingCopy.audit()
                                      ? ""
                                      : outdated.contains(sheet.audit())
                                          ? Labels.text("forms.sum.source.changed")
                                          : source(sheet.audit()).isPresent()
                                              ? Labels.text("forms.sum.source.same")
                                              : Labels.text("forms.sum.source.gone")))
                          .flatMap(Function.identity())
                          .toList()));
      return table.show(rows);
    };
  }

  private static PagePart transfers(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Widgets.paragraph(parent, Labels.text("forms.sum.transfers.note"));
    var table = new TextTable(parent, "transfers");
    return () ->
        table.show(
            Stream.concat(
                    Stream.of(
                        List.of(
                            Labels.text("forms.sum.from"),
                            Labels.text("forms.sum.to"),
                            Labels.text("forms.sum.recorded"),
                            Labels.text("forms.sum.volume"))),
                    workingCopy.results().sum().stream()
                        .flatMap(sum -> sum.transfers().stream())
                        .map(
                            transfer ->
                                List.of(
                                    Audits.title(transfer.from()),
                                    Audits.title(transfer.to()),
                                    transfer.isImport()
                                        ? Labels.text("forms.sum.recorded.import")
                                        : Labels.text("forms.sum.recorded.export"),
                                    workingCopy
                                        .formats()
                                        .withUnit(transfer.volume(), Measure.VOLUME))))
                .toList());
  }
}
