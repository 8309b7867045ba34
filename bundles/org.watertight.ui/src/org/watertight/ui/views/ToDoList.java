package org.watertight.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.watertight.analysis.checks.Finding;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;

/** An audit's findings as a list of things to do, under the page on which each is dealt with. */
final class ToDoList {
  /**
   * @param kind whether it is an error, a warning and so on
   * @param warning empty for what cannot be accepted: an error, or text that could not be read
   */
  record Item(
      String page, String kind, String text, Optional<Place> place, Optional<Finding> warning) {
    boolean isSettled() {
      return warning.filter(each -> !each.isOpen()).isPresent();
    }
  }

  private ToDoList() {}

  /** The page with the most serious item comes first, and accepted warnings come last. */
  static List<Item> of(EditorContext editor) {
    WorkingCopy workingCopy = editor.workingCopy();
    Function<Optional<Place>, String> page =
        place -> place.flatMap(editor::pageOf).orElse(Labels.text("editor.findings.whole-audit"));
    List<Item> items = new ArrayList<>();
    workingCopy
        .refusals()
        .forEach(
            (cell, refusal) ->
                items.add(
                    new Item(
                        page.apply(Optional.of(cell.place())),
                        Labels.text("editor.findings.not-stored"),
                        Labels.text(
                            "editor.findings.refusal", cell.place().label(), refusal.reason()),
                        Optional.of(cell.place()),
                        Optional.empty())));
    for (Finding finding : workingCopy.results().findings()) {
      Optional<Place> place = finding.places().stream().findFirst();
      items.add(
          new Item(
              page.apply(place),
              finding.kind(),
              finding.text(),
              place,
              Optional.of(finding).filter(each -> !each.isError())));
    }
    return items.stream()
        .collect(
            Collectors.groupingBy(
                item -> List.of(item.isSettled(), item.page),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
