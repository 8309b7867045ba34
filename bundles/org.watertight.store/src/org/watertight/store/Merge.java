package org.watertight.store;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AcceptedFinding;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Commentary;
import org.watertight.model.audit.CommentaryPicture;
import org.watertight.model.audit.Grade;
import org.watertight.model.audit.Note;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.Seal;

/** Takes another version's changes into an audit, field by field. Planning it changes nothing. */
public final class Merge {
  /**
   * A field or a list of rows that the two have differently, in words.
   *
   * @param both for a list whose changes could also stand side by side; apply it in place of this
   *     one
   */
  public record Conflict(
      String label, String mine, String theirs, Runnable takeTheirs, Optional<Conflict> both) {
    Conflict(String label, String mine, String theirs, Runnable takeTheirs) {
      this(label, mine, theirs, takeTheirs, Optional.empty());
    }
  }

  private static final List<EStructuralFeature> SIGNATURE =
      List.of(
          Literals.REVIEW_RECORD__STATUS,
          Literals.REVIEW_RECORD__REVISION,
          Literals.REVIEW_RECORD__SIGNED_BY,
          Literals.REVIEW_RECORD__SIGNED_AT,
          Literals.REVIEW_RECORD__ISSUED_WITH,
          Literals.REVIEW_RECORD__ISSUED,
          Literals.REVIEW_RECORD__SURROUNDINGS);

  /** Features that mean something only together. The first of each group names it in a conflict. */
  private static final List<List<EStructuralFeature>> TOGETHER =
      List.of(
          List.of(
              Literals.AMOUNT__VALUE,
              Literals.AMOUNT__UNIT,
              Literals.QUANTITY__CARRIED,
              Literals.QUANTITY__TYPED_AS,
              Literals.QUANTITY__RECORDED_FROM,
              Literals.QUANTITY__RECORDED_TO,
              Literals.QUANTITY__SOURCE),
          SIGNATURE,
          List.of(Literals.SUBMISSION__STATED_BY, Literals.SUBMISSION__STATED),
          List.of(Literals.AUDIT__PERIOD_START, Literals.AUDIT__PERIOD_END));

  private final List<Runnable> changes = new ArrayList<>();
  private final List<Conflict> conflicts = new ArrayList<>();

  private Merge() {}

  /** A signature covers a whole audit, so changes beside one are a single conflict. */
  public static Merge of(Audit base, Audit mine, Audit theirs) {
    var merge = new Merge();
    if ((Audits.isFinal(mine) || Audits.isFinal(theirs) || Audits.isFinal(base))
        && touchesWhatIsSigned(base, mine)
        && touchesWhatIsSigned(base, theirs)
        && touchesWhatIsSigned(mine, theirs)) {
      merge.conflicts.add(
          new Conflict(
              Labels.text("store.merge.whole-audit"),
              Signing.describe(mine),
              Signing.describe(theirs),
              () -> between(mine, theirs).applyAll()));
    } else {
      merge.objects(Optional.of(base), mine, theirs);
    }
    return merge;
  }

  /** With nothing known of where they come from, every difference is a conflict. */
  public static Merge between(Audit mine, Audit theirs) {
    var merge = new Merge();
    merge.objects(Optional.empty(), mine, theirs);
    return merge;
  }

  /** Makes the audit as it was, but for its status, its review comments and how it is filed. */
  public static void restore(Audit audit, Audit earlier) {
    Audit wanted = EcoreUtil.copy(earlier);
    Stream.concat(
            SIGNATURE.stream(),
            Stream.of(
                Literals.AUDIT__TAGS,
                Literals.AUDIT__ID,
                Literals.REVIEW_RECORD__COMMENTS,
                Literals.BENCHMARKING__COLLECTION))
        .forEach(feature -> copy(audit, feature, wanted));
    between(audit, wanted).applyAll();
  }

  static boolean touchesWhatIsSigned(Audit one, Audit other) {
    Audit copy = EcoreUtil.copy(other);
    Seal.UNSIGNED.forEach(feature -> copy(one, feature, copy));
    return !between(one, copy).conflicts.isEmpty();
  }

  public List<Conflict> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  /**
   * Applies the merge. The other version wins the conflicts that are given, and this one wins the
   * rest.
   */
  public void apply(Collection<Conflict> takeTheirs) {
    takeTheirs.forEach(conflict -> conflict.takeTheirs.run());
    changes.forEach(Runnable::run);
  }

  private void applyAll() {
    apply(conflicts);
  }

  private void objects(Optional<EObject> base, EObject mine, EObject theirs) {
    objects(base, mine, theirs, () -> mine, feature -> VersionTexts.label(mine, feature));
  }

  /**
   * Merges the features of one object. The target supplies the object to change, so that a blank
   * input is made only if something goes into it.
   */
  private void objects(
      Optional<EObject> base,
      EObject mine,
      EObject theirs,
      Supplier<EObject> target,
      Function<EStructuralFeature, String> label) {
    for (EStructuralFeature feature :
        mine instanceof Audit ? Chapters.FEATURES : mine.eClass().getEAllStructuralFeatures()) {
      List<EStructuralFeature> group =
          TOGETHER.stream()
              .filter(features -> features.contains(feature))
              .findFirst()
              .orElse(List.of(feature));
      if (Seal.BOOKKEEPING.contains(feature)
          || feature == Literals.ROW__ID
          || feature != group.getFirst()
          || same(mine, theirs, group)) {
        continue;
      }
      if (feature == Literals.AUDIT__TAGS && base.isPresent()) {
        tags((Audit) base.get(), (Audit) mine, (Audit) theirs);
      } else if (!(feature instanceof EReference reference) || feature == Literals.AUDIT__PARTS) {
        decide(
            base.map(old -> same(old, mine, group)),
            base.map(old -> same(old, theirs, group)),
            new Conflict(
                label.apply(feature),
                VersionTexts.value(mine, feature),
                VersionTexts.value(theirs, feature),
                () -> group.forEach(each -> copy(theirs, each, target.get()))));
      } else if (reference.isMany()) {
        listOrWhole(base, mine, theirs, reference);
      } else {
        quantity(base, mine, theirs, Field.of(reference).orElseThrow());
      }
    }
  }

  private void decide(
      Optional<Boolean> mineIsAsBefore, Optional<Boolean> theirsIsAsBefore, Conflict conflict) {
    if (mineIsAsBefore.orElse(false)) {
      changes.add(conflict.takeTheirs);
    } else if (!theirsIsAsBefore.orElse(false)) {
      conflicts.add(conflict);
    }
  }

  private void tags(Audit base, Audit mine, Audit theirs) {
    changes.add(
        () -> {
          mine.getTags()
              .removeIf(tag -> base.getTags().contains(tag) && !theirs.getTags().contains(tag));
          mine.getTags()
              .addAll(
                  theirs.getTags().stream()
                      .filter(tag -> !base.getTags().contains(tag) && !mine.getTags().contains(tag))
                      .toList());
        });
  }

  private void quantity(Optional<EObject> base, EObject mine, EObject theirs, Field field) {
    Function<EObject, EObject> orBlank =
        owner -> field.in(owner).orElseGet(AuditFactory.eINSTANCE::createQuantity);
    objects(
        base.map(orBlank),
        orBlank.apply(mine),
        orBlank.apply(theirs),
        () -> {
          if (field.in(mine).isEmpty()) {
            Chapters.set(mine, field.feature(), AuditFactory.eINSTANCE.createQuantity());
          }
          return field.in(mine).orElseThrow();
        },
        feature -> VersionTexts.label(Place.of(mine, field), feature));
    changes.add(() -> Audits.update(mine, field, dropsABlankOne -> {}));
  }

  /**
   * Merges a list row by row. If both people may have entered the same whole figure, it asks the
   * user to choose between their lists instead.
   */
  private void listOrWhole(
      Optional<EObject> base, EObject owner, EObject theirOwner, EReference list) {
    if (base.isEmpty()
        || !Literals.ROW.isSuperTypeOf(list.getEReferenceType())
        || list == Literals.SOURCE_RECORDS__SOURCE_FILES
        || !new RowChanges(
                Audits.rows(base.get(), list),
                Audits.rows(owner, list),
                Audits.rows(theirOwner, list))
            .mayOverlap()) {
      list(base, owner, theirOwner, list);
      return;
    }
    var rowByRow = new Merge();
    rowByRow.list(base, owner, theirOwner, list);
    String label = VersionTexts.label(owner, list);
    String mine = VersionTexts.rows(Audits.rows(owner, list));
    String theirs = VersionTexts.rows(Audits.rows(theirOwner, list));
    conflicts.add(
        new Conflict(
            label,
            mine,
            theirs,
            () -> copy(theirOwner, list, owner),
            Optional.of(new Conflict(label, mine, theirs, rowByRow::applyAll))
                .filter(both -> rowByRow.conflicts.isEmpty())));
  }

  private void list(Optional<EObject> base, EObject owner, EObject theirOwner, EReference list) {
    Map<Object, EObject> before =
        keyed(base.<List<EObject>>map(old -> members(old, list)).orElse(List.of()));
    Map<Object, EObject> mine = keyed(members(owner, list));
    Map<Object, EObject> theirs = keyed(members(theirOwner, list));
    Map<Object, EObject> unmatched = new LinkedHashMap<>(mine);
    for (Map.Entry<Object, EObject> entry : theirs.entrySet()) {
      EObject their = entry.getValue();
      EObject old = before.get(entry.getKey());
      EObject own =
          unmatched.containsKey(entry.getKey())
              ? unmatched.remove(entry.getKey())
              : old == null ? twin(their, unmatched, before, theirs) : null;
      if (own instanceof SourceFile file) {
        sourceFile(
            base.map(any -> EcoreUtil.equals(old, file)),
            base.map(any -> EcoreUtil.equals(old, their)),
            file,
            (SourceFile) their);
        continue;
      }
      if (own != null) {
        objects(base.map(any -> old != null ? old : EcoreUtil.create(their.eClass())), own, their);
        continue;
      }
      int at = members(theirOwner, list).indexOf(their);
      decide(
          base.map(any -> old == null),
          base.map(any -> old != null && EcoreUtil.equals(old, their)),
          new Conflict(
              VersionTexts.label(their),
              VersionTexts.absent(),
              VersionTexts.value(their),
              () ->
                  members(owner, list)
                      .add(Math.min(at, members(owner, list).size()), EcoreUtil.copy(their))));
    }
    unmatched.forEach(
        (key, own) ->
            decide(
                base.map(any -> before.containsKey(key) && EcoreUtil.equals(before.get(key), own)),
                base.map(any -> !before.containsKey(key)),
                new Conflict(
                    VersionTexts.label(own),
                    VersionTexts.value(own),
                    VersionTexts.absent(),
                    () -> members(owner, list).remove(own))));
    if (base.isPresent()
        && order(before, mine).equals(order(mine, before))
        && !List.copyOf(before.keySet()).equals(List.copyOf(theirs.keySet()))) {
      List<Object> wanted = List.copyOf(theirs.keySet());
      changes.add(
          () ->
              org.eclipse.emf.common.util.ECollections.sort(
                  members(owner, list),
                  Comparator.comparingInt(
                      row ->
                          wanted.contains(key(row)) ? wanted.indexOf(key(row)) : wanted.size())));
    }
  }

  /** The record of a file is taken whole, since its parts describe one reading of that file. */
  private void sourceFile(
      Optional<Boolean> mineIsAsBefore,
      Optional<Boolean> theirsIsAsBefore,
      SourceFile mine,
      SourceFile theirs) {
    SourceFile apartFromTheDay = EcoreUtil.copy(theirs);
    apartFromTheDay.setAdded(mine.getAdded());
    if (!EcoreUtil.equals(mine, apartFromTheDay)) {
      decide(
          mineIsAsBefore,
          theirsIsAsBefore,
          new Conflict(
              VersionTexts.label(mine),
              VersionTexts.value(mine),
              VersionTexts.value(theirs),
              () -> EcoreUtil.replace(mine, EcoreUtil.copy(theirs))));
    }
  }

  /**
   * Finds the row in this version that is the same as one that the other has added. Two people who
   * each add the same meter, or each type the one total, must not get it twice.
   */
  private static @Nullable EObject twin(
      EObject their,
      Map<Object, EObject> unmatched,
      Map<Object, EObject> before,
      Map<Object, EObject> theirs) {
    return unmatched.entrySet().stream()
        .filter(
            own ->
                !before.containsKey(own.getKey())
                    && !theirs.containsKey(own.getKey())
                    && own.getValue() instanceof Row row
                    && !(row instanceof SourceFile)
                    && RowChanges.identity(row).equals(RowChanges.identity((Row) their)))
        .map(Map.Entry::getKey)
        .findFirst()
        .map(unmatched::remove)
        .orElse(null);
  }

  private static List<Object> order(Map<Object, EObject> of, Map<Object, EObject> among) {
    return of.keySet().stream().filter(among::containsKey).toList();
  }

  private static Map<Object, EObject> keyed(List<EObject> members) {
    Map<Object, EObject> keyed = new LinkedHashMap<>();
    members.forEach(member -> keyed.put(key(member), member));
    return keyed;
  }

  /** What tells a member of a list from the others. */
  private static Object key(EObject member) {
    return String.valueOf(
        switch (member) {
          case Row row -> row.getId();
          case Note note -> note.getId();
          case Grade grade -> grade.getInput();
          case AcceptedFinding accepted -> accepted.getCode();
          case Commentary commentary -> commentary.getSection();
          case CommentaryPicture picture -> picture.getName();
          default -> throw new IllegalArgumentException(member.eClass().getName());
        });
  }

  @SuppressWarnings("unchecked") // EMF's reflective access is untyped.
  private static org.eclipse.emf.common.util.EList<EObject> members(
      EObject owner, EReference list) {
    return (org.eclipse.emf.common.util.EList<EObject>) Chapters.holder(owner, list).eGet(list);
  }

  private static boolean same(EObject one, EObject other, List<EStructuralFeature> features) {
    return features.stream()
        .allMatch(
            feature ->
                switch (Chapters.get(one, feature)) {
                  case BigDecimal number ->
                      Chapters.get(other, feature) instanceof BigDecimal second
                          && number.compareTo(second) == 0;
                  // It is no conflict that two people have resolved one comment.
                  case String who when feature == Literals.COMMENT__RESOLVED_BY ->
                      Chapters.isSet(other, feature);
                  case EObject object ->
                      Chapters.get(other, feature) instanceof EObject second
                          && EcoreUtil.equals(object, second);
                  case List<?> list when feature instanceof EReference reference ->
                      EcoreUtil.equals(members(one, reference), members(other, reference));
                  case null, default ->
                      Objects.equals(Chapters.get(one, feature), Chapters.get(other, feature));
                });
  }

  private static void copy(EObject from, EStructuralFeature feature, EObject to) {
    if (feature == Literals.REVIEW_RECORD__STATUS) {
      // The seal goes with the signature, though it is never compared.
      copy(from, Literals.REVIEW_RECORD__SEAL, to);
    }
    Chapters.set(
        to,
        feature,
        switch (Chapters.get(from, feature)) {
          case List<?> values ->
              feature instanceof EReference ? EcoreUtil.copyAll(values) : List.copyOf(values);
          case EObject object -> EcoreUtil.copy(object);
          case null, default -> Chapters.get(from, feature);
        });
  }
}
