package org.watertight.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.watertight.labels.Labels;
import org.watertight.store.AuditFile;
import org.watertight.store.FileNames;
import org.watertight.store.Parcel;
import org.watertight.store.Preferences;

/** Asks for files to read and to write. */
public final class FileChoice {
  private static final String LAST_FOLDER = "files.folder";

  private FileChoice() {}

  public static Optional<Path> table(Shell shell, String title) {
    return Optional.ofNullable(forTables(shell, title, SWT.NONE).open()).map(Path::of);
  }

  /** Starts where the last files were, since a client sends several. Empty if the user cancels. */
  public static List<Path> tables(Shell shell, String title) {
    FileDialog dialog = forTables(shell, title, SWT.MULTI);
    Preferences.get(LAST_FOLDER)
        .or(() -> Preferences.workspaces().stream().findFirst().map(Path::toString))
        .ifPresent(dialog::setFilterPath);
    if (dialog.open() == null) {
      return List.of();
    }
    Preferences.put(LAST_FOLDER, dialog.getFilterPath());
    return Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
  }

  private static FileDialog forTables(Shell shell, String title, int style) {
    var dialog = new FileDialog(shell, SWT.OPEN | style);
    dialog.setText(title);
    dialog.setFilterExtensions(
        "*.csv;*.CSV;*.tsv;*.txt;*.xlsx;*.XLSX;*.xlsm;*.xls;*.XLS;*.inp;*.INP", "*");
    dialog.setFilterNames(Labels.text("editor.file.tables"), Labels.text("editor.file.all"));
    return dialog;
  }

  /** An audit file or a parcel, from anywhere. */
  public static Optional<Path> received(Shell shell) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(Labels.text("imports.parcel.open"));
    dialog.setFilterExtensions("*" + AuditFile.EXTENSION + ";*" + Parcel.EXTENSION, "*");
    dialog.setFilterNames(Labels.text("imports.parcel.files"), Labels.text("editor.file.all"));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> audit(Shell shell, Path folder) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(Labels.text("editor.file.choose-audit"));
    dialog.setFilterPath(folder.toString());
    dialog.setFilterExtensions("*" + AuditFile.EXTENSION);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** A name with one of the extensions, such as ".csv". */
  public static Optional<Path> target(
      Shell shell, String title, String name, String... extensions) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(Arrays.stream(extensions).map("*"::concat).toArray(String[]::new));
    dialog.setFileName(FileNames.stem(name) + extensions[0]);
    dialog.setOverwrite(true);
    String typed = dialog.open();
    if (typed == null
        || Arrays.stream(extensions).anyMatch(typed.toLowerCase(Locale.ROOT)::endsWith)) {
      return Optional.ofNullable(typed).map(Path::of);
    }
    // The dialog asked only about the name as typed, so the completed one must overwrite nothing.
    String extension = extensions[Math.max(0, dialog.getFilterIndex())];
    Path file = Path.of(typed + extension);
    for (int n = 2; Files.exists(file); n++) {
      file = Path.of(typed + " (" + n + ")" + extension);
    }
    return Optional.of(file);
  }
}
