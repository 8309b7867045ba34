package org.watertight.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topic;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.FigureTable;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.RowTable;
import org.watertight.ui.widgets.Widgets;

/**
 * A section of a form. Each way of making one takes the key of its title, or "" for none.
 *
 * @param features what it has of the audit, so that a link can find its page before that is built
 * @param isShown whether the audit, as it stands, has any use for it
 * @param isOpen whether it starts unfolded; one that is seldom needed starts so only if it is in
 *     use
 */
public record FormSection(
    Supplier<String> title,
    List<EStructuralFeature> features,
    Content content,
    Predicate<Audit> isShown,
    Predicate<Audit> isOpen) {
  /** Makes the section's widgets. */
  public interface Content {
    PagePart create(Composite parent, WorkingCopy workingCopy, EditorContext context);
  }

  static FormSection of(String titleKey, Content content) {
    return new FormSection(title(titleKey), List.of(), content, audit -> true, audit -> true);
  }

  static FormSection fields(String titleKey, Entry... entries) {
    Audit any = Audits.blank();
    return new FormSection(
        title(titleKey),
        Arrays.stream(entries).map(entry -> entry.place(any).feature()).toList(),
        (parent, workingCopy, context) ->
            new Fields(parent, workingCopy, workingCopy.audit(), List.of(entries)),
        audit -> true,
        audit -> true);
  }

  static FormSection fields(String titleKey, Field... fields) {
    return fields(titleKey, Arrays.stream(fields).map(NumberEntry::new).toArray(Entry[]::new));
  }

  static FormSection rows(
      String titleKey,
      EReference list,
      List<Entry> columns,
      Function<WorkingCopy, Optional<RowTable.Detail>> detail) {
    return new FormSection(
        title(titleKey),
        List.of(list),
        (parent, workingCopy, context) ->
            new RowTable(
                parent,
                new Rows(workingCopy, workingCopy.audit(), list, columns),
                detail.apply(workingCopy)),
        audit -> true,
        audit -> true);
  }

  static FormSection figures(String titleKey, Figure... figures) {
    return of(
        titleKey,
        (parent, workingCopy, context) ->
            new FigureTable(parent, workingCopy, context, List.of(figures)));
  }

  /**
   * Those pieces of a topic that have these keys, or all of them if none is given. The page's
   * inputs stand in for its other text.
   */
  static FormSection pieces(String titleKey, Topic topic, String... keys) {
    return of(
        titleKey,
        (parent, workingCopy, context) -> {
          var views = new PieceViews(parent, workingCopy, context);
          return () ->
              views.show(
                  topic.pieces(workingCopy.results().rounded(), Surroundings.NONE).stream()
                      .filter(piece -> keys.length == 0 || List.of(keys).contains(piece.key()))
                      .toList());
        });
  }

  private static Supplier<String> title(String key) {
    return () -> key.isEmpty() ? "" : Labels.text(key);
  }

  /**
   * Whether the place is edited in this section. A zone appears on two pages, so the section for
   * its valve lists the valve's fields by name.
   */
  boolean has(Place place) {
    return features.contains(place.featureOfAudit()) || hasInDetail(place);
  }

  /**
   * Whether the section lists this very field, or a list within a row such as a zone's hours. Such
   * a section comes before one that only has the whole row.
   */
  boolean hasInDetail(Place place) {
    return Stream.of(place.feature(), place.owner().eContainmentFeature())
        .anyMatch(
            feature ->
                feature != null && feature != place.featureOfAudit() && features.contains(feature));
  }

  /** For a title that is made from another label. */
  FormSection titled(Supplier<String> made) {
    return new FormSection(made, features, content, isShown, isOpen);
  }

  /** With a sentence above its fields that says what belongs in them. */
  FormSection explained(Supplier<String> note) {
    return new FormSection(
        title,
        features,
        (parent, workingCopy, context) -> {
          Widgets.paragraph(parent, note.get());
          return content.create(parent, workingCopy, context);
        },
        isShown,
        isOpen);
  }

  FormSection when(Convention convention) {
    return when(audit -> audit.getConvention() == convention);
  }

  FormSection when(ApparentMethod method) {
    return when(audit -> audit.getApparent().getApparentMethod() == method);
  }

  FormSection when(Predicate<Audit> shown) {
    return new FormSection(title, features, content, shown, isOpen);
  }

  FormSection having(EStructuralFeature... held) {
    return new FormSection(title, List.of(held), content, isShown, isOpen);
  }

  FormSection folded() {
    return new FormSection(
        title,
        features,
        content,
        isShown,
        audit -> features.stream().anyMatch(feature -> Chapters.isSet(audit, feature)));
  }
}
