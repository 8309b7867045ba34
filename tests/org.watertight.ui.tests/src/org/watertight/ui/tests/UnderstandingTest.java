package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.Samples;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Place;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.widgets.Theme;

class UnderstandingTest extends AtTheDesk {
  private void openLambert() throws StoreException {
    Audit lambert = Samples.audits().getFirst();
    lambert.setCountryClass(CountryClass.DEVELOPED);
    desk.open(lambert);
  }

  private void activate(Control control, Widget item) {
    var event = new Event();
    event.item = item;
    control.notifyListeners(SWT.DefaultSelection, event);
    desk.settle();
  }

  @Test
  void aBlockShowsItsDerivationWhoseInputsLeadToTheirFields() throws StoreException {
    openLambert();
    desk.show("Water balance");
    desk.press("diagram", SWT.ARROW_RIGHT, SWT.ARROW_DOWN);
    Tree tree = desk.find(Tree.class, "derivation");
    TreeItem losses = tree.getItem(0);
    assertEquals(
        List.of("Water losses", "837 Ml", "± 16.59%"),
        List.of(losses.getText(0), losses.getText(1), losses.getText(2)));
    assertTrue(losses.getText(3).startsWith("= 6,117 Ml − 5,280 Ml"));
    activate(tree, losses.getItem(0));
    assertEquals("Water supplied", desk.shownPage());
    desk.typeRow("System input", "6,200");
    assertEquals("920 Ml", tree.getItem(0).getText(1));
  }

  @Test
  void everyBlockOfBothLayoutsOpensAPage() throws StoreException {
    desk.open(MadeUp.town());
    Map<Figure, String> pages = new EnumMap<>(Figure.class);
    for (BalanceLayout layout : BalanceLayout.values()) {
      for (BalanceLayout.Block block : layout.blocks()) {
        desk.show("Overview");
        desk.editor().open(block.figure());
        pages.put(block.figure(), desk.shownPage());
      }
    }
    assertFalse(pages.containsValue("Overview"));
    assertEquals(
        List.of("Water supplied", "Billed use", "Unbilled use", "Apparent losses", "Indicators"),
        Stream.of(
                Figure.EXPORTED,
                Figure.BILLED_UNMETERED,
                Figure.UNBILLED,
                Figure.DATA_HANDLING,
                Figure.REAL_LOSSES)
            .map(pages::get)
            .toList());
  }

  @Test
  void everyInputOfTheModelIsOnAPage() throws StoreException {
    desk.open(MadeUp.town());
    Set<EStructuralFeature> elsewhere =
        Set.of(
            Literals.AUDIT__FORMAT_VERSION,
            Literals.AUDIT__ID,
            Literals.AUDIT__UNITS,
            Literals.REVIEW_RECORD__ACCEPTED_FINDINGS,
            Literals.SUBMISSION__FILING_ID,
            Literals.SUBMISSION__FILED_AT,
            Literals.REVIEW_RECORD__REVISION,
            Literals.REVIEW_RECORD__SIGNED_BY,
            Literals.REVIEW_RECORD__SIGNED_AT,
            Literals.REVIEW_RECORD__ISSUED_WITH,
            Literals.REVIEW_RECORD__ISSUED,
            Literals.REVIEW_RECORD__SEAL,
            Literals.AUDIT__SAVED_BY,
            Literals.AUDIT__SAVED_AT,
            Literals.AUDIT__PARENTS,
            Literals.AUDIT__PARTS,
            Literals.BENCHMARKING__COLLECTION,
            Literals.REVIEW_RECORD__REQUESTED,
            Literals.REVIEW_RECORD__SURROUNDINGS,
            Literals.AUDIT__FETCHED_FROM);
    for (EStructuralFeature feature : Chapters.FEATURES) {
      desk.show("Overview");
      desk.editor().reveal(new Place(desk.editor().workingCopy().audit(), feature));
      assertEquals(
          elsewhere.contains(feature), desk.shownPage().equals("Overview"), feature.getName());
    }
  }

  @Test
  void ranksTheInputsAndSamplesRepeatably() throws StoreException {
    openLambert();
    desk.show("Uncertainty");
    assertEquals(
        List.of("System input", "620 to 830", "640 to 812", "67.0%", ""),
        desk.rows(desk.find(Table.class, "leads")).getFirst());
    desk.await(() -> !desk.all(Table.class, "chances").isEmpty());
    // An ILI of 1.28 ± 0.26 is more than five deviations from 2.
    assertEquals(List.of("100.0%", "0.0%", "0.0%", "0.0%"), desk.column("chances", 2));
    List<String> first = desk.column("spreads", 2);
    desk.enter("Seed", "99");
    desk.await(() -> !desk.column("spreads", 2).equals(first));
    desk.undo();
    desk.await(() -> desk.column("spreads", 2).equals(first));
  }

  @Test
  void aWarningIsMarkedAtItsFieldUntilItIsAccepted() throws Exception {
    desk.open(MadeUp.town());

    desk.enter("Average pressure", "20");
    assertEquals(Theme.warningFill(), desk.find(Text.class, "Average pressure").getBackground());
    desk.showFindings();
    Table findings = desk.find(Table.class, "findings");
    assertTrue(
        findings.getItem(0).getText(2).startsWith("Average pressure: 20 m."),
        desk.rows(findings).toString());
    findings.setSelection(0);
    activate(findings, findings.getItem(0));
    assertEquals("Zones and pressure", desk.shownPage());

    desk.whenDialogOpens(() -> desk.find(Text.class, "Reason").setText("Gravity-fed plain"));
    desk.press("findings", SWT.SPACE);
    assertEquals("Accepted", desk.column("findings", 1).getFirst());
    assertEquals(Theme.field(), desk.find(Text.class, "Average pressure").getBackground());
    desk.page().saveEditor(desk.editor(), false);
    assertEquals(
        "Gravity-fed plain",
        AuditFile.open(desk.file())
            .audit()
            .getReview()
            .getAcceptedFindings()
            .getFirst()
            .getReason());
  }
}
