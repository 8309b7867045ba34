package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Field;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;

class BusinessCaseTest extends AtTheDesk {
  @Test
  void aProposalIsAddedPricedAndMovedWithinTheBudget() throws StoreException {
    Audit audit = MadeUp.town();
    MadeUp.set(audit, Field.APPARENT_LOSS_COST, 1);
    MadeUp.set(audit, Field.DISCOUNT_RATE, 0);
    MadeUp.set(audit, Field.CAPITAL_BUDGET, 60_000);
    desk.open(audit);
    desk.show("Measures");
    desk.follow("proposals", "Add it");
    Scenario measure = desk.editor().workingCopy().audit().getAction().getScenarios().getFirst();
    assertEquals("Cut unauthorised use", measure.getName());
    desk.press("Measure", SWT.ARROW_RIGHT, ' ');
    assertTrue(measure.isLeftOut());
    desk.press("Measure", ' ');
    desk.show("Business case");
    assertTrue(desk.label("case").contains("cost"), desk.label("case"));

    desk.editor()
        .workingCopy()
        .edit(
            () -> {
              MadeUp.set(measure, Field.CAPITAL, 50_000);
              MadeUp.set(measure, Field.START_YEAR, 3);
            });
    desk.settle();
    desk.click("Use the proposed starts");
    // Half of 80,000 m³ for ten years, less the capital.
    assertTrue(desk.label("case").contains("worth 350,000"), desk.label("case"));
    desk.undo();
    assertEquals(3, measure.getStartYear().getValue().intValue());
  }
}
