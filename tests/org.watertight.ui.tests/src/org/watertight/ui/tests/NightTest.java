package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;

class NightTest extends AtTheDesk {
  @Test
  void aTypedZoneGivesTheThirdEstimateAndAValveEntersThePlan() throws StoreException {
    desk.open(MadeUp.town());
    desk.show("Night flow");
    desk.typeRow("Zone", "North", "9.3", "600", "", "50", "14.4", "", "4.4");
    // 10 m³/h for 24 hours and 365 days, on a tenth of the connections.
    assertTrue(
        desk.figure("Real losses by night flow").startsWith("876"),
        desk.figure("Real losses by night flow"));
    District zone = desk.editor().workingCopy().audit().getNight().getDistricts().getFirst();
    desk.editor().workingCopy().edit(() -> MadeUp.set(zone, Field.DISTRICT_NEW_PRESSURE, 40));
    desk.editor().reveal(Place.of(zone, Field.DISTRICT_NEW_PRESSURE));
    desk.settle();
    assertEquals("Action plan", desk.shownPage());
    assertEquals(List.of("Lower pressure in North", "Together"), desk.column("plan", 0));
    assertEquals(List.of("17.52", "17.52"), desk.column("plan", 2));
  }
}
