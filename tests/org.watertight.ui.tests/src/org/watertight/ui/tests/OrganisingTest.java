package org.watertight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.lifecycle.AuditCopies;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.UnitSystem;
import org.watertight.store.AuditFile;
import org.watertight.store.Preferences;
import org.watertight.store.StoreException;
import org.watertight.testing.MadeUp;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.portfolio.PortfolioSettings;
import org.watertight.ui.workspace.OpenWorkspace;

class OrganisingTest extends AtTheDesk {
  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
    Preferences.put("portfolio.units", "Megalitres");
  }

  /** Takes the message of the next dialog, and presses its default button. */
  private List<String> nextMessage() {
    List<String> texts = new ArrayList<>();
    desk.whenDialogOpens(
        () ->
            Arrays.stream(desk.page().getWorkbenchWindow().getShell().getShells())
                .filter(Shell::isVisible)
                .flatMap(dialog -> Arrays.stream(dialog.getChildren()))
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .filter(text -> !text.isEmpty())
                .forEach(texts::add));
    return texts;
  }

  @Test
  void closingAsksInTheChosenLanguageAndSaves() throws StoreException {
    desk.open(MadeUp.town());
    Path file = desk.file();
    desk.enter("Connections", "7000");
    Labels.use(new Vocabulary(Language.es, Map.of()));
    List<String> asked = nextMessage();
    assertTrue(desk.page().closeEditor(desk.editor(), true));
    assertEquals(List.of("¿Guardar los cambios en «Made-up town»?"), asked);
    assertEquals(
        7000,
        AuditFile.open(file)
            .audit()
            .getNetwork()
            .getConnections()
            .getFirst()
            .getConnections()
            .getValue()
            .intValue());
  }

  @Test
  void deletingAPartNamesItsSum() throws StoreException {
    desk.open(MadeUp.town());
    Path part = desk.file();
    Audit sum = AuditCopies.sum("Region", List.of(AuditFile.open(part).asPart(), MadeUp.town()));
    OpenWorkspace.get().update(List.of(OpenWorkspace.get().workspace().add(sum).path()));
    List<String> asked = nextMessage();
    desk.command("org.watertight.ui.delete");
    assertTrue(asked.getFirst().contains("The sum “Region” keeps"), asked.toString());
    assertFalse(Files.exists(part));
  }

  @Test
  void pagesWithOneTitleAreToldApart() throws StoreException {
    Labels.use(
        new Vocabulary(
            Language.en, Map.of("editor.page.balance", "Same", "forms.page.pressure", "Same")));
    desk.open(MadeUp.town());
    desk.editor().reveal(Place.of(desk.editor().workingCopy().audit(), Field.AVERAGE_PRESSURE));
    assertEquals("forms.page.pressure", desk.editor().getActivePageInstance().getId());
  }

  @Test
  void sizeGroupsWithOneNameAreToldApart() throws StoreException {
    Labels.use(
        new Vocabulary(
            Language.fr,
            Map.of(
                "portfolio.size.small",
                "Same",
                "portfolio.size.medium",
                "Same",
                "portfolio.size.large",
                "Same")));
    desk.open(MadeUp.town());
    desk.showInPortfolio("Tous les audits");
    var portfolio = (PortfolioEditor) desk.page().getActiveEditor();
    Combo size = desk.find(Combo.class, "Size");
    int found = 0;
    for (int group = 1; group < size.getItemCount(); group++) {
      size.select(group);
      size.notifyListeners(SWT.Selection, new Event());
      found += portfolio.portfolio().audits().size();
    }
    assertEquals(1, found);
  }

  @Test
  void thePortfoliosUnitsAreRememberedAsReleasedInAnyLanguage() {
    Preferences.put("portfolio.units", "Million US gallons");
    Labels.use(new Vocabulary(Language.fr, Map.of()));
    assertEquals(UnitSystem.MILLION_US_GALLONS, PortfolioSettings.units());
    desk.showInPortfolio("Tous les audits");
    desk.choose("Portfolio units", UnitSystem.CUBIC_METRES.label());
    assertEquals("Cubic metres", Preferences.get("portfolio.units").orElseThrow());
  }
}
