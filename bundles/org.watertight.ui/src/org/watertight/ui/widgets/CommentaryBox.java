package org.watertight.ui.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Commentaries;
import org.watertight.model.text.Texts;
import org.watertight.presentation.section.CommentaryPieces;
import org.watertight.presentation.topics.SummaryTopic;
import org.watertight.presentation.topics.Topic;
import org.watertight.report.Photos;
import org.watertight.store.StoreException;
import org.watertight.ui.entry.WorkingCopy;

/**
 * The consultant's own words and pictures for one section. They are an edit to the audit, like any
 * other.
 */
public final class CommentaryBox implements WorkingCopy.Typing {
  private static final int LINES = 12;

  private final Label caption;
  private final Composite tools;

  /** Every picture that has been seen here, so that one whose line was cut can be pasted again. */
  private final Map<String, String> knownPictures = new HashMap<>();

  private final Text text;
  private Optional<WorkingCopy> workingCopy = Optional.empty();
  private Topic section = new SummaryTopic();
  private boolean typed;
  private boolean showing;

  public CommentaryBox(Composite parent) {
    Composite box = Widgets.grid(parent, 1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(box);
    caption = Widgets.paragraph(box, "");
    tools = Widgets.grid(box, 3);
    Widgets.button(
        tools,
        Labels.text("workspace.commentary.bullets"),
        Labels.text("workspace.commentary.list-tip"),
        () -> markLines(line -> "- "));
    Widgets.button(
        tools,
        Labels.text("workspace.commentary.numbers"),
        Labels.text("workspace.commentary.list-tip"),
        () -> markLines(line -> line + ". "));
    Widgets.button(
        tools,
        Labels.text("workspace.commentary.picture"),
        Labels.text("workspace.commentary.picture-tip"),
        this::choosePicture);
    Arrays.stream(tools.getChildren()).forEach(button -> button.setLayoutData(new GridData()));
    text = new Text(box, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.setData(Widgets.ID, "commentary");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, LINES * text.getLineHeight())
        .applyTo(text);
    Widgets.paragraph(box, Labels.text("workspace.commentary.help"));
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing) {
            typed = true;
            workingCopy.ifPresent(open -> open.setTyping(this));
          }
        });
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Dispose, event -> commit());
    text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
  }

  /** Without a working copy there is nothing to write in. */
  public void show(Optional<WorkingCopy> of, Topic wanted) {
    if (typed && of.equals(workingCopy) && wanted.equals(section)) {
      return;
    }
    commit();
    workingCopy = of;
    section = wanted;
    showing = true;
    String stored = of.map(open -> Commentaries.text(open.audit(), wanted.key())).orElse("");
    // Setting the same text again would move the cursor to its start.
    if (!stored.equals(text.getText().strip().replace("\r\n", "\n"))) {
      text.setText(stored);
    }
    showing = false;
    text.setEditable(of.filter(open -> !open.isReadOnly()).isPresent());
    Arrays.stream(tools.getChildren()).forEach(button -> button.setEnabled(text.getEditable()));
    Widgets.show(
        caption,
        of.isEmpty()
            ? Labels.text("workspace.commentary.no-audit")
            : Labels.text(
                text.getEditable()
                    ? "workspace.commentary.caption"
                    : "workspace.commentary.caption-read-only",
                wanted.title()));
  }

  @Override
  public void commit() {
    if (typed) {
      String words = text.getText();
      Topic about = section;
      typed = false;
      workingCopy.ifPresent(
          open -> {
            open.setTyping(null);
            Map<String, String> pictures = pictures();
            open.edit(() -> Commentaries.write(open.audit(), about.key(), words, pictures));
          });
    }
  }

  @Override
  public void cancel() {
    typed = false;
    workingCopy.ifPresent(open -> open.setTyping(null));
    show(workingCopy, section);
  }

  private Map<String, String> pictures() {
    workingCopy.ifPresent(
        open -> knownPictures.putAll(Commentaries.pictures(open.audit(), section.key())));
    return Map.copyOf(knownPictures);
  }

  /** Makes a list of the lines that the selection touches. */
  private void markLines(IntFunction<String> mark) {
    String all = text.getText();
    int start = all.lastIndexOf('\n', text.getSelection().x - 1) + 1;
    int next =
        all.indexOf(
            text.getLineDelimiter(), Math.max(text.getSelection().x, text.getSelection().y - 1));
    int end = next < 0 ? all.length() : next;
    List<String> lines =
        all.substring(start, end).isBlank()
            ? List.of("")
            : all.substring(start, end).lines().filter(line -> !line.isBlank()).toList();
    text.setSelection(start, end);
    text.insert(
        IntStream.range(0, lines.size())
            .mapToObj(
                index -> mark.apply(index + 1) + CommentaryPieces.withoutMark(lines.get(index)))
            .collect(Collectors.joining(text.getLineDelimiter())));
    text.setFocus();
  }

  private void choosePicture() {
    var dialog = new FileDialog(text.getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*.png;*.jpg;*.jpeg;*.gif;*.bmp;*.PNG;*.JPG"});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::addPicture);
  }

  /** Puts it on a line of its own, with the cursor where its caption goes. */
  private void addPicture(Path file) {
    try {
      String data = Photos.read(file);
      Map<String, String> others = pictures();
      String name =
          Stream.iterate(Texts.tidy(file.getFileName().toString()), taken -> taken + "+")
              .filter(free -> others.getOrDefault(free, data).equals(data))
              .findFirst()
              .orElseThrow();
      knownPictures.put(name, data);
      int next = text.getText().indexOf(text.getLineDelimiter(), text.getSelection().y);
      text.setSelection(next < 0 ? text.getText().length() : next);
      text.insert(
          (text.getText().isEmpty() ? "" : text.getLineDelimiter())
              + Commentaries.mark(name)
              + " ");
      text.setFocus();
    } catch (StoreException problem) {
      Messages.error(text.getShell(), Labels.text("workspace.commentary.picture-failed"), problem);
    }
  }
}
