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
import org.watertight.ui.entry.Draft;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.Rows;
import org.watertight.ui.widgets.Fields;
import org.watertight.ui.widgets.FigureTable;
import org.watertight.ui.widgets.Guide;
import org.watertight.ui.widgets.Part;
import org.watertight.ui.widgets.RowTable;

/**
 * A section of a form. Each way of making one takes the key of its title, or "" for none.
 *
 * @param features what it has of the audit, so that a link can find its page before that is built
 * @param isShown whether the audit, as it stands, has any use for it
 * @param isOpen whether it starts unfolded; one that is seldom needed starts so only if it is in
 *     use
 */
public record Group(
    Supplier<String> title,
    List<EStructuralFeature> features,
    Content content,
    Predicate<Audit> isShown,
    Predicate<Audit> isOpen) {
  /** Makes the section's widgets. */
  public interface Content {
    Part create(Composite parent, Draft draft, Guide guide);
  }

  static Group of(String titleKey, Content content) {
    return new Group(title(titleKey), List.of(), content, audit -> true, audit -> true);
  }

  static Group fields(String titleKey, Entry... entries) {
    Audit any = Audits.blank();
    return new Group(
        title(titleKey),
        Arrays.stream(entries).map(entry -> entry.place(any).feature()).toList(),
        (parent, draft, guide) -> new Fields(parent, draft, draft.audit(), List.of(entries)),
        audit -> true,
        audit -> true);
  }

  static Group fields(String titleKey, Field... fields) {
    return fields(titleKey, Arrays.stream(fields).map(NumberEntry::new).toArray(Entry[]::new));
  }

  static Group rows(
      String titleKey,
      EReference list,
      List<Entry> columns,
      Function<Draft, Optional<RowTable.Detail>> detail) {
    return new Group(
        title(titleKey),
        List.of(list),
        (parent, draft, guide) ->
            new RowTable(
                parent, new Rows(draft, draft.audit(), list, columns), detail.apply(draft)),
        audit -> true,
        audit -> true);
  }

  static Group figures(String titleKey, Figure... figures) {
    return of(
        titleKey,
        (parent, draft, guide) -> new FigureTable(parent, draft, guide, List.of(figures)));
  }

  /**
   * Those pieces of a topic that have these keys. The page's inputs stand in for its other text.
   */
  static Group pieces(String titleKey, Topic topic, String... keys) {
    return of(
        titleKey,
        (parent, draft, guide) -> {
          var views = new PieceViews(parent, draft, guide);
          return () ->
              views.show(
                  topic.pieces(draft.results(), Surroundings.NONE).stream()
                      .filter(piece -> List.of(keys).contains(piece.key()))
                      .toList());
        });
  }

  private static Supplier<String> title(String key) {
    return () -> key.isEmpty() ? "" : Labels.text(key);
  }

  /**
   * Whether the place is edited here. A zone stands on two pages, so the group with its valve names
   * that valve's own fields.
   */
  boolean has(Place place) {
    return features.contains(place.featureOfAudit()) || hasInDetail(place);
  }

  /**
   * Whether it names the field itself, or a list within a row such as a zone's hours. That outranks
   * a group with the whole row.
   */
  boolean hasInDetail(Place place) {
    return Stream.of(place.feature(), place.owner().eContainmentFeature())
        .anyMatch(
            feature ->
                feature != null && feature != place.featureOfAudit() && features.contains(feature));
  }

  /** For a title that is made from another label. */
  Group titled(Supplier<String> made) {
    return new Group(made, features, content, isShown, isOpen);
  }

  Group when(Convention convention) {
    return when(audit -> audit.getConvention() == convention);
  }

  Group when(ApparentMethod method) {
    return when(audit -> audit.getApparent().getApparentMethod() == method);
  }

  Group when(Predicate<Audit> shown) {
    return new Group(title, features, content, shown, isOpen);
  }

  Group having(EStructuralFeature... held) {
    return new Group(title, List.of(held), content, isShown, isOpen);
  }

  Group folded() {
    return new Group(
        title,
        features,
        content,
        isShown,
        audit -> features.stream().anyMatch(feature -> Chapters.isSet(audit, feature)));
  }
}
