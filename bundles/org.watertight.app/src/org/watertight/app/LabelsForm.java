package org.watertight.app;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.labels.Labels;
import org.watertight.labels.Vocabulary;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.store.FirmLabels;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;
import org.watertight.ui.workspace.Restart;

/** Lets a firm find labels and reword them, one by one or wherever a term occurs. */
final class LabelsForm {
  private final FirmLabels file =
      new FirmLabels(OpenWorkspace.get().workspace(), Labels.language());
  private final Map<String, String> stored = file.read(reportedAtTheStart -> {});
  private final Map<String, String> changes = new HashMap<>();
  private final Set<String> keys = Vocabulary.keys();
  private final Text find;
  private final Button onlyOwn;
  private final ReadOnlyTable list;
  private final Label standard;
  private final Text wording;
  private List<String> shown = List.of();

  private LabelsForm(Composite body) {
    find = Widgets.text(body, Labels.text("app.labels.find"), "");
    Widgets.label(body, Labels.text("app.labels.replace-with"));
    Composite row = Widgets.grid(body, 2);
    var term = new Text(row, SWT.BORDER);
    term.setData(Widgets.ID, "replacement");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(term);
    Widgets.button(row, Labels.text("app.labels.replace-all"), "", () -> replace(term.getText()));
    Widgets.label(body, "");
    onlyOwn = new Button(body, SWT.CHECK);
    onlyOwn.setText(Labels.text("app.labels.only-own"));
    list =
        new ReadOnlyTable(
            body,
            "labels",
            9,
            List.of(
                new ResultTable.Column(Labels.text("app.labels.shipped"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("app.labels.own"), SWT.LEFT, 0),
                new ResultTable.Column(Labels.text("app.labels.key"), SWT.LEFT, 26)));
    var room = (GridData) list.table().getLayoutData();
    room.horizontalSpan = 2;
    room.widthHint = Theme.digits(body, 112);
    Widgets.label(body, Labels.text("app.labels.shipped"));
    standard = Widgets.paragraph(body, "");
    wording = Widgets.text(body, Labels.text("app.labels.own"), "");
    wording.setMessage(Labels.text("app.labels.blank"));

    find.addListener(SWT.Modify, event -> filter());
    onlyOwn.addListener(SWT.Selection, event -> filter());
    list.table().addListener(SWT.Selection, event -> select());
    wording.addListener(
        SWT.Modify,
        event ->
            selected()
                .filter(key -> !wording.getText().equals(own(key)))
                .ifPresent(
                    key -> {
                      changes.put(key, wording.getText());
                      list.table().clear(list.table().getSelectionIndex());
                    }));
    filter();
  }

  static void ask(Shell shell) {
    Optional<Boolean> changed =
        Question.ask(
            shell,
            Labels.text("app.labels.title"),
            Labels.text("app.labels.message", Labels.language().ownName()),
            Labels.text("app.labels.save"),
            body -> new LabelsForm(body)::save);
    if (changed.orElse(false)) {
      Restart.here();
    }
  }

  /** Returns whether anything has changed. */
  private Boolean save() throws UnreadableException {
    for (String key : changes.keySet()) {
      if (!own(key).isBlank()) {
        file.check(key, own(key));
      }
    }
    try {
      if (!changes.isEmpty()) {
        file.change(changes);
      }
    } catch (StoreException problem) {
      throw new UnreadableException(String.valueOf(problem.getMessage()));
    }
    return !changes.isEmpty();
  }

  private void filter() {
    String wanted = Texts.plain(find.getText());
    // The shortest first: a label by itself comes before the sentences that hold it.
    shown =
        keys.stream()
            .filter(key -> !onlyOwn.getSelection() || !own(key).isBlank())
            .filter(
                key -> Texts.plain(String.join(" ", cells(key)).replace("&", "")).contains(wanted))
            .sorted(Comparator.comparing(key -> wanted.isEmpty() ? 0 : shipped(key).length()))
            .toList();
    List<String> rows = shown;
    list.show(rows.size(), index -> cells(rows.get(index)));
    list.table().setSelection(0);
    select();
  }

  private void select() {
    Widgets.show(standard, selected().map(LabelsForm::shipped).orElse(""));
    standard.getShell().layout(true, true);
    wording.setEnabled(selected().isPresent());
    wording.setText(selected().map(this::own).orElse(""));
  }

  /** Whole words only, and with a capital wherever the old term had one. */
  private void replace(String term) {
    if (find.getText().isBlank() || term.isBlank()) {
      return;
    }
    Pattern old =
        Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(find.getText().strip()) + "(?!\\p{L})");
    for (String key : shown) {
      Matcher match = old.matcher(own(key).isBlank() ? shipped(key) : own(key));
      if (match.find()) {
        changes.put(
            key,
            match.replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.isUpperCase(found.group().charAt(0))
                            ? Texts.capitalise(term.strip())
                            : Texts.uncapitalise(term.strip()))));
      }
    }
    filter();
  }

  private Optional<String> selected() {
    int index = list.table().getSelectionIndex();
    return index < 0 || index >= shown.size() ? Optional.empty() : Optional.of(shown.get(index));
  }

  private List<String> cells(String key) {
    return List.of(Texts.tidy(shipped(key)), Texts.tidy(own(key)), key);
  }

  private String own(String key) {
    return changes.getOrDefault(key, stored.getOrDefault(key, ""));
  }

  private static String shipped(String key) {
    return Labels.vocabulary().shipped(key);
  }
}
