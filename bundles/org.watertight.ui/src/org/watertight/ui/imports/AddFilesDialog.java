package org.watertight.ui.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.watertight.exchange.ClientFiles;
import org.watertight.exchange.Importers;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.Attempt;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.FileChoice;
import org.watertight.ui.widgets.Messages;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Widgets;

/** Shows what several of the client's files give an audit, and enters them together as one edit. */
@NonNullByDefault({})
public final class AddFilesDialog extends TitleAreaDialog {
  private static final int MOST_FILES = 500;

  /** A file with what it gives, or with the reason why it gives nothing. */
  private record Read(
      Path path, Optional<InputImporter> kind, Optional<Addition> addition, String failure) {
    String outcome() {
      return addition
          .map(
              read ->
                  Labels.text(
                      read.problems().isEmpty() && read.change().caution().isEmpty()
                          ? "sources.add.ready"
                          : "sources.add.ready-with-remarks"))
          .orElse(Labels.text("sources.add.not-read", failure));
    }
  }

  private final Target target;
  private final List<Read> files;
  private ReadOnlyTable list;
  private Label heading;
  private Label together;
  private AdditionPart details;
  private EffectPart effect;

  private AddFilesDialog(Shell shell, Target target, List<Read> files) {
    super(shell);
    this.target = target;
    this.files = files;
    setHelpAvailable(false);
  }

  /** Asks for the files first. */
  public static void ask(Shell shell, EditorContext editor) {
    open(shell, editor, FileChoice.tables(shell, Labels.text("sources.add.title")));
  }

  /** Lets the user drop files and folders on a control, or on anything within it. */
  public static void takeDrops(Control control, EditorContext editor) {
    var drops = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
    drops.setTransfer(FileTransfer.getInstance());
    // Moving would make the file manager delete the client's file.

    drops.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void dragOperationChanged(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              // Later, or the file manager would hang for as long as the dialog is open.
              Widgets.later(
                  control,
                  () -> open(control.getShell(), editor, Stream.of(names).map(Path::of).toList()));
            }
          }
        });
  }

  /** A folder stands for the files in it. */
  public static void open(Shell shell, EditorContext editor, List<Path> paths) {
    if (paths.isEmpty()) {
      return;
    }
    var target = Target.of(editor);
    String title = Labels.text("sources.add.title");
    if (target.obstacle().isPresent()) {
      MessageDialog.openInformation(shell, title, Widgets.literal(target.obstacle().get()));
      return;
    }
    Progress.run(
            shell,
            Labels.text("imports.table.progress"),
            paths.getFirst(),
            progress -> readAll(paths, target, progress))
        .filter(files -> new AddFilesDialog(shell, target, files).open() == OK)
        .ifPresent(entered -> target.showSourceFiles());
  }

  private static @NonNull List<Read> readAll(
      List<Path> paths, Target target, DoubleConsumer progress) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path path : paths) {
      try (Stream<Path> within =
          Files.isDirectory(path)
              ? Files.list(path).filter(AddFilesDialog::isClientsFile).sorted()
              : Stream.of(path)) {
        within.limit(MOST_FILES).forEach(all::add);
      }
    }
    List<Read> files = new ArrayList<>();
    all.forEach(
        path ->
            files.add(
                read(path, target, share -> progress.accept((files.size() + share) / all.size()))));
    return files;
  }

  /** Office keeps a lock file beside each workbook that is open. */
  private static boolean isClientsFile(Path path) {
    return Files.isRegularFile(path)
        && !String.valueOf(path.getFileName()).matches("(?i)[.~].*|thumbs\\.db|desktop\\.ini");
  }

  private static Read read(Path path, Target target, DoubleConsumer progress) {
    Optional<InputImporter> kind = Optional.empty();
    try {
      Intake intake =
          ClientFiles.open(
              path,
              kind,
              ReadOptions.NONE.forWizard(),
              target.results(),
              share -> progress.accept(0.3 * share));
      kind = Optional.of(intake.importer());
      return new Read(
          path,
          kind,
          Optional.of(ClientFiles.read(intake, share -> progress.accept(0.3 + 0.7 * share))),
          "");
    } catch (UnreadableException fault) {
      return new Read(path, kind, Optional.empty(), String.valueOf(fault.getMessage()));
    } catch (IOException failure) {
      return new Read(
          path,
          kind,
          Optional.empty(),
          new StoreException(path, Attempt.READ, failure).getMessage());
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Labels.text("sources.add.title"));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getParentShell().getMonitor().getClientArea();
    return new Point(
        Math.min(screen.width - 20, convertWidthInCharsToPixels(165)),
        Math.min(screen.height - 40, convertHeightInCharsToPixels(44)));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var body = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    setTitle(Widgets.literal(Labels.text("sources.add.heading", target.title())));
    Composite top = Widgets.grid(body, 2);
    list =
        new ReadOnlyTable(
            top,
            "files",
            Math.clamp(files.size() + 1, 3, 9),
            List.of(
                new ResultTable.Column(Labels.text("sources.topic.file"), SWT.LEFT, 30),
                new ResultTable.Column(Labels.text("imports.kind.label"), SWT.LEFT, 24),
                new ResultTable.Column(Labels.text("sources.add.outcome"), SWT.LEFT, 0)));
    Composite buttons = Widgets.grid(top, 1);
    GridDataFactory.fillDefaults().applyTo(buttons);
    Stream.of(
            Widgets.button(
                buttons,
                Labels.text("sources.add.correct"),
                Labels.text("sources.add.correct.tip"),
                this::correct),
            Widgets.button(buttons, Labels.text("sources.add.leave-out"), "", this::leaveOut))
        .forEach(GridDataFactory.fillDefaults()::applyTo);
    Composite halves = Widgets.grid(body, 2);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    heading = Widgets.heading(halves, "");
    together = Widgets.heading(halves, "");
    details = new AdditionPart(halves);
    effect = new EffectPart(halves, body, target);
    list.table().addListener(SWT.Selection, event -> showSelected());
    list.table().addListener(SWT.DefaultSelection, event -> correct());
    return body.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, Labels.text("sources.add.enter"), true).setData(Widgets.ID, "enter");
    createButton(parent, CANCEL, Labels.text("editor.button.cancel"), false);
    show(
        IntStream.range(0, files.size())
            .filter(index -> files.get(index).addition.isEmpty())
            .findFirst()
            .orElse(0));
    // In the list, Enter would open the selected file's columns instead.
    if (files.stream().allMatch(file -> file.addition.isPresent())) {
      Widgets.later(parent, getButton(OK)::setFocus);
    }
  }

  @Override
  protected void okPressed() {
    try {
      if (target.enter(effect.additions(), new ProgressMonitorDialog(getShell()))) {
        super.okPressed();
      }
    } catch (StoreException problem) {
      Messages.error(getShell(), Labels.text("imports.wizard.stopped"), problem);
    }
  }

  private void show(int selected) {
    list.show(
        files.stream()
            .map(
                file ->
                    List.of(
                        String.valueOf(file.path.getFileName()),
                        file.kind.map(InputImporter::name).orElse(""),
                        file.outcome()))
            .toList());
    list.table().setSelection(Math.min(selected, files.size() - 1));
    List<Addition> ready = files.stream().flatMap(file -> file.addition.stream()).toList();
    effect.show(ready);
    Widgets.show(together, effect.changesFigures() ? Labels.text("sources.add.together") : "");
    getButton(OK).setEnabled(!ready.isEmpty());
    int failed = files.size() - ready.size();
    setMessage(
        failed == 0 ? Labels.text("sources.add.about") : Labels.count("sources.add.failed", failed),
        failed == 0 ? IMessageProvider.NONE : IMessageProvider.WARNING);
    showSelected();
  }

  private Optional<Read> selected() {
    return IntStream.of(list.table().getSelectionIndices()).mapToObj(files::get).findFirst();
  }

  private void showSelected() {
    Widgets.show(
        heading,
        selected()
            .map(
                file ->
                    Labels.text(
                        "sources.add.gives",
                        Texts.elide(String.valueOf(file.path.getFileName()), 50)))
            .orElse(""));
    selected()
        .flatMap(Read::addition)
        .ifPresentOrElse(
            details::show,
            () -> details.show(selected().map(file -> Widgets.sentence(file.failure)).orElse("")));
    heading.getParent().layout();
  }

  private void correct() {
    selected()
        .ifPresent(
            file -> {
              int index = files.indexOf(file);
              ImportWizard.open(
                  getShell(),
                  file.path,
                  Optional.of(file.kind.orElse(Importers.OF_INPUTS.getFirst())),
                  Optional.of(target),
                  Optional.of(
                      new ImportWizard.Correction(
                          file.addition.map(Addition::source),
                          read ->
                              files.set(
                                  index,
                                  new Read(
                                      file.path,
                                      Optional.of(Importers.of(read.source().getKind())),
                                      Optional.of(read),
                                      "")))));
              show(index);
            });
  }

  private void leaveOut() {
    int index = list.table().getSelectionIndex();
    files.removeAll(IntStream.of(list.table().getSelectionIndices()).mapToObj(files::get).toList());
    show(Math.max(0, index));
  }
}
