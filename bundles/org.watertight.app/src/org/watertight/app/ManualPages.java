package org.watertight.app;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.forms.editor.FormEditor;
import org.watertight.ui.navigator.Navigator;
import org.watertight.ui.views.ComponentView;
import org.watertight.ui.views.DerivationView;
import org.watertight.ui.views.FindingsView;

/** Finds the page of the manual for what is in front. */
public final class ManualPages {
  private static final String CONTENTS = "index";

  /** By the key of an editor's page, the id of a part, or the package of a wizard. */
  private static final Map<String, List<String>> SUBJECTS =
      Map.ofEntries(
          Map.entry("tutorial", List.of("org.watertight.app.welcome")),
          Map.entry(
              "workbench", List.of("forms.page.overview", FindingsView.ID, DerivationView.ID)),
          Map.entry("source-files", List.of("forms.page.sources", "org.watertight.ui.imports")),
          Map.entry(
              "balance",
              List.of(
                  "forms.page.undertaking",
                  "forms.page.network",
                  "forms.page.pressure",
                  "forms.page.costs",
                  "forms.page.input",
                  "forms.page.billed",
                  "forms.page.unbilled",
                  "forms.page.apparent",
                  "editor.page.balance",
                  "forms.page.indicators",
                  "forms.page.uncertainty")),
          Map.entry(
              "components",
              List.of(
                  "forms.page.leakage",
                  "forms.page.losses",
                  "forms.page.assumptions",
                  "forms.page.comparison",
                  ComponentView.ID)),
          Map.entry("action", List.of("forms.page.night", "forms.page.plan")),
          Map.entry("business-case", List.of("forms.page.options", "business.title")),
          Map.entry("review", List.of("forms.page.review")),
          Map.entry("reports", List.of("org.watertight.ui.reports")),
          Map.entry(
              "portfolio",
              List.of("org.watertight.ui.portfolio", Navigator.ID, "forms.page.parts")),
          Map.entry("peers", List.of("forms.page.trend")),
          Map.entry("importing", List.of("forms.page.workbook")),
          Map.entry("awwa", List.of("forms.page.awwa", "forms.page.validity")),
          Map.entry("national", List.of("report.section.national")));

  private ManualPages() {}

  /** The page's file, within the installation. */
  static String inFront(IWorkbenchWindow window, Shell active) {
    return "manual/" + about(subject(window, active)) + ".html";
  }

  /** The name of the page that explains a subject, or else of the contents. */
  public static String about(String subject) {
    return SUBJECTS.keySet().stream()
        .filter(page -> SUBJECTS.get(page).contains(subject))
        .findFirst()
        .orElse(CONTENTS);
  }

  private static String subject(IWorkbenchWindow window, Shell active) {
    if (active.getData() instanceof WizardDialog wizard) {
      return wizard.getCurrentPage().getClass().getPackageName();
    }
    return switch (window.getActivePage().getActivePart()) {
      case FormEditor editor when editor.getActivePageInstance() != null ->
          editor.getActivePageInstance().getId();
      case IWorkbenchPart part -> part.getSite().getId();
      case null -> "";
    };
  }
}
