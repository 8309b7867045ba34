package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.watertight.app.ManualPages;
import org.watertight.exchange.SampleClient;
import org.watertight.model.audit.Audit;
import org.watertight.store.Release;
import org.watertight.store.StoreException;
import org.watertight.testing.Checkout;
import org.watertight.testing.MadeUp;
import org.watertight.ui.forms.Pages;

/** The welcome page, the menus, the About box and a firm's labels. */
class ProgramTest extends AtTheDesk {
  @Test
  void theWelcomePageLeadsToASampleANewAuditAndImport() throws StoreException {
    Audit latest = MadeUp.town();
    latest.setName("2023/24");
    latest.setClient(SampleClient.NAME);
    desk.open(latest);
    desk.close();
    desk.command("org.watertight.app.welcome");
    assertEquals("Start a new audit", desk.find(Hyperlink.class, "app.welcome.new").getText());
    assertEquals("Import past audits", desk.find(Hyperlink.class, "app.welcome.import").getText());
    var enter = new Event();
    enter.character = SWT.CR;
    desk.find(Hyperlink.class, "app.welcome.samples").notifyListeners(SWT.KeyDown, enter);
    desk.settle();
    assertEquals("2023/24", desk.editor().getTitle());
  }

  @Test
  void theMenusAreOursAlone() {
    Menu bar = desk.page().getWorkbenchWindow().getShell().getMenuBar();
    assertEquals(
        List.of("&File", "&Edit", "&Audit", "&Go", "&View", "&Settings", "&Help"),
        Stream.of(bar.getItems()).map(MenuItem::getText).toList());
  }

  @Test
  void theAboutBoxGivesTheVersion() {
    List<String> seen = new ArrayList<>();
    desk.whenDialogOpens(() -> seen.add(desk.label("version")));
    desk.command(IWorkbenchCommandConstants.HELP_ABOUT);
    assertEquals(
        List.of("Version " + Release.version() + ", on Java " + System.getProperty("java.version")),
        seen);
  }

  /** It is cancelled, since saving would start the workbench again. */
  @Test
  void aTermIsReplacedWhereverItOccursWithItsCapital() {
    List<String> reworded = new ArrayList<>();
    desk.whenShowing(
        "labels",
        () -> {
          desk.enter("Find", "real losses");
          desk.enter("replacement", "physical losses");
          desk.click("Replace in all shown");
          reworded.addAll(desk.column("labels", 1));
          desk.find(org.eclipse.swt.widgets.Table.class, "labels").getShell().close();
        });
    desk.command("org.watertight.app.labels");
    assertTrue(
        reworded.containsAll(List.of("Physical losses", "Value of physical losses")),
        reworded.toString());
  }

  @Test
  void f1HasAPageOfTheManualForEveryPageOfAnAudit() {
    Audit sum = MadeUp.town();
    sum.getParts().add(MadeUp.town());
    for (Audit audit : List.of(MadeUp.town(), sum)) {
      for (Pages.Page page : Pages.of(audit)) {
        String key = page.form().titleKey();
        assertTrue(Files.exists(Checkout.path("docs/" + ManualPages.about(key) + ".md")), key);
      }
    }
    assertEquals("components", ManualPages.about("forms.page.comparison"));
  }
}
