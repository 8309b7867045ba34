package org.watertight.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.store.FirmLabels;
import org.watertight.store.StoreException;
import org.watertight.store.Workspace;

/** A label and the list of languages, which starts at the workbench's own. */
public final class LanguageChoice {
  private final Combo choice;

  public LanguageChoice(Composite parent) {
    this(parent, () -> {});
  }

  public LanguageChoice(Composite parent, Runnable onChange) {
    choice =
        Widgets.choice(
            parent,
            Labels.text("workspace.language.label"),
            Stream.of(Language.values()).map(LanguageChoice::name).toList(),
            onChange);
    choice.select(Labels.language().ordinal());
  }

  public void select(Language language) {
    choice.select(language.ordinal());
  }

  public Language language() {
    return Language.values()[choice.getSelectionIndex()];
  }

  /** With the firm's own labels. A faulty one stops the work, since a client is to read it. */
  public Vocabulary vocabulary(Workspace workspace) throws StoreException {
    if (language() == Labels.language()) {
      return Labels.vocabulary();
    }
    List<StoreException> problems = new ArrayList<>();
    Vocabulary words = new FirmLabels(workspace, language()).vocabulary(problems::add);
    if (!problems.isEmpty()) {
      throw problems.getFirst();
    }
    return words;
  }

  private static String name(Language language) {
    return language.isModelTranslated()
        ? Labels.text("workspace.language.model-translated", language.ownName())
        : language.ownName();
  }
}
