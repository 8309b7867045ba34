package org.watertight.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.forms.Form;
import org.watertight.ui.forms.Pages;
import org.watertight.ui.widgets.SideList;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** The list of an audit's pages, each marked as done, empty, or with its open findings. */
final class PageList {
  private final SideList<@NonNull Form> list;
  private final WorkingCopy workingCopy;
  private Optional<Form> current = Optional.empty();

  /**
   * @param enter puts the cursor into the page that is shown
   */
  PageList(Composite parent, WorkingCopy workingCopy, Consumer<Form> turnTo, Runnable enter) {
    this.workingCopy = workingCopy;
    list =
        new SideList<>(
            parent,
            "pages",
            Pages.of(workingCopy.audit()).stream().map(page -> page.form().title()).toList(),
            turnTo,
            enter);
    refresh();
    Widgets.follow(list.control(), workingCopy, this::refresh);
  }

  boolean hasFocus() {
    return list.control().isFocusControl();
  }

  void setFocus() {
    list.control().setFocus();
  }

  /**
   * Selects the page that is in front. It is listed even if it does not apply, as when a link has
   * led to it.
   */
  void show(Form form) {
    current = Optional.of(form);
    refresh();
  }

  /** The listed page so many places after the one in front, going round at the ends. */
  Form neighbour(int by) {
    return list.neighbour(by);
  }

  private void refresh() {
    Results results = workingCopy.results();
    Map<Optional<Form>, List<Finding>> open =
        results.findings().stream()
            .filter(finding -> finding.isOpen() && !finding.places().isEmpty())
            .collect(
                Collectors.groupingBy(
                    finding -> Pages.with(finding.places().getFirst(), results.audit())));
    List<SideList.Line<Form>> all = new ArrayList<>();
    for (Pages.Stage stage : Pages.stages(results.audit())) {
      if (!stage.titleKey().isEmpty()) {
        all.add(SideList.Line.heading(Labels.text(stage.titleKey())));
      }
      for (Pages.Page page : stage.pages()) {
        Optional<Form> form = Optional.of(page.form());
        List<Finding> findings = open.getOrDefault(form, List.of());
        if (page.applies().test(results.audit()) || form.equals(current) || !findings.isEmpty()) {
          all.add(line(page, findings, results));
        }
      }
    }
    list.show(all, current);
  }

  private static SideList.Line<Form> line(
      Pages.Page page, List<Finding> findings, Results results) {
    String title = page.form().title();
    Optional<Form> form = Optional.of(page.form());
    if (!findings.isEmpty()) {
      boolean isError = findings.stream().anyMatch(Finding::isError);
      return new SideList.Line<>(
          title,
          form,
          (isError ? "✕ " : "▲ ") + findings.size(),
          isError ? Theme.error() : Theme.warning(),
          Labels.count("editor.pages.findings", findings.size()));
    }
    if (page.isDone().isEmpty()) {
      return new SideList.Line<>(title, form, "", Theme.quiet(), "");
    }
    return page.isDone().get().test(results)
        ? new SideList.Line<>(title, form, "✓", Theme.good(), Labels.text("editor.pages.done"))
        : new SideList.Line<>(title, form, "○", Theme.quiet(), Labels.text("editor.pages.empty"));
  }
}
