package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Comment;
import org.watertight.model.audit.Note;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Comments;
import org.watertight.model.inputs.Field;
import org.watertight.model.units.Unit;
import org.watertight.testing.MadeUp;

class MergeTest {
  private final Audit base = MadeUp.town();
  private final Audit mine = EcoreUtil.copy(base);
  private final Audit theirs = EcoreUtil.copy(base);

  private List<String> conflicts() {
    return Merge.of(base, mine, theirs).conflicts().stream()
        .map(each -> each.label() + ": " + each.mine() + " or " + each.theirs())
        .toList();
  }

  @Test
  void differentFieldsOfOneInputMerge() {
    MadeUp.set(mine, Field.AVERAGE_PRESSURE, 60);
    mine.getTags().add("mine");
    theirs.getPressures().getPressure().setLimit(BigDecimal.TEN);
    theirs.getTags().add("theirs");
    theirs.getApparent().getUnauthorised().clear();
    MadeUp.volume(theirs, BalanceItem.OWN_SOURCES, 5).setName("Well");
    assertEquals(List.of(), conflicts());
    Merge.of(base, mine, theirs).apply(Set.of());
    assertEquals(
        List.of(new BigDecimal("60"), BigDecimal.TEN, List.of("mine", "theirs"), 2, 0),
        List.of(
            mine.getPressures().getPressure().getValue(),
            mine.getPressures().getPressure().getLimit(),
            mine.getTags(),
            mine.getVolumes().getOwnSources().size(),
            mine.getApparent().getUnauthorised().size()));
  }

  @Test
  void oneFieldChangedByBothShowsBoth() {
    MadeUp.set(mine, Field.AVERAGE_PRESSURE, 60);
    MadeUp.set(theirs, Field.AVERAGE_PRESSURE, 50, Unit.PSI);
    MadeUp.volume(mine, BalanceItem.IMPORTED, 10);
    MadeUp.volume(theirs, BalanceItem.IMPORTED, 12);
    MadeUp.set(mine.getApparent().getUnauthorised().getFirst(), Field.ROW_VOLUME, 90);
    theirs.getApparent().getUnauthorised().clear();
    assertEquals(
        List.of(
            "Average pressure: 60 m or 50 psi",
            "Imported: 10 Ml or 12 Ml",
            "Unauthorised use: 90 Ml or (not there)"),
        conflicts());
  }

  @Test
  void nothingIsMergedIntoASignedAudit() {
    MadeUp.set(mine, Field.AVERAGE_PRESSURE, 60);
    Signing.sign(theirs, "A reviewer", LocalDateTime.of(2025, 1, 2, 3, 4), "1");
    assertEquals(
        List.of("The whole audit: Draft or Final, signed by A reviewer on 2 January 2025"),
        conflicts());
  }

  @Test
  void anUntouchedAuditBecomesTheirsAndRestoringBringsItBack() {
    for (int seed = 0; seed < 30; seed++) {
      Audit start = MadeUp.random(new Random(seed));
      Audit changed = EcoreUtil.copy(start);
      var random = new Random(seed);
      for (EObject object : Audits.contents(changed)) {
        if (random.nextInt(6) == 0) {
          EcoreUtil.remove(object);
        } else if (object instanceof Quantity quantity && random.nextInt(4) == 0) {
          quantity.setNote("Note " + seed);
        }
      }
      MadeUp.volume(changed, BalanceItem.EXPORTED, seed).setName("New");
      org.eclipse.emf.common.util.ECollections.reverse(changed.getVolumes().getOwnSources());
      Audit merged = EcoreUtil.copy(start);
      Merge.of(start, merged, changed).apply(Set.of());
      assertTrue(EcoreUtil.equals(changed, merged), "seed " + seed);
      Merge.restore(merged, start);
      assertEquals(List.of(), Merge.between(merged, start).conflicts());
    }
  }

  @Test
  void commentsAndAnswersOfTwoPeopleAllSurvive() {
    Comments.add(base, "page", "Reviewer", "Why?");
    Audit one = EcoreUtil.copy(base);
    Audit other = EcoreUtil.copy(base);
    for (Audit audit : List.of(one, other)) {
      String who = audit == one ? "A" : "B";
      Comment first = audit.getReview().getComments().getFirst();
      Comments.answer(first, who, "Because " + who);
      first.setResolvedBy(who);
      Comments.add(audit, "page", who, "And " + who + "?");
    }
    Merge merge = Merge.of(base, one, other);
    assertEquals(List.of(), merge.conflicts());
    merge.apply(Set.of());
    assertEquals(
        Set.of("Why?", "Because A", "Because B", "And A?", "And B?"),
        Comments.all(one).stream()
            .flatMap(comment -> Comments.thread(comment).stream())
            .map(Note::getText)
            .collect(Collectors.toSet()));
    assertEquals(2, Comments.open(one).size());
    Merge.restore(one, mine);
    assertEquals(3, Comments.all(one).size());
  }
}
