package org.watertight.ui.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Importers;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.AuditImporter;
import org.watertight.exchange.importing.WorkbookImporter;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.topics.WorkbookTopic;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;

/** Another program's workbook, with our results beside its own. */
@NonNullByDefault({})
final class WorkbookPage extends WizardPage implements AuditSource {
  private static final List<CountryClass> COUNTRIES =
      List.of(CountryClass.NOT_GIVEN, CountryClass.DEVELOPED, CountryClass.DEVELOPING);

  private final TableFile file;
  private final List<Problem> problems = new ArrayList<>();
  private final Optional<Results> results;
  private final List<Path> neighbours;
  private Combo country;
  private Button folder;

  /** It looks through the file's folder, so make it in the background. */
  WorkbookPage(Path path, TableFile file, WorkbookImporter importer) {
    super("workbook", Labels.text("imports.workbook.title", importer.name()), null);
    this.file = file;
    results =
        importer
            .read(file, problems::add)
            .map(audit -> Results.of(audit, Locale.getDefault(Locale.Category.FORMAT)));
    neighbours = neighbours(path.toAbsolutePath());
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Label verdict =
        Widgets.paragraph(
            body,
            results
                .map(WorkbookTopic::conclusion)
                .orElseGet(() -> Widgets.sentence(problems.getFirst().placeAndCause())));
    verdict.setData(Widgets.ID, "workbook verdict");
    verdict.setForeground(results.isPresent() ? Theme.text() : Theme.error());
    ((GridData) verdict.getLayoutData()).widthHint = Theme.digits(body, 100);
    new TextTable(body, "workbook results")
        .show(results.map(WorkbookTopic::table).orElse(DataTable.EMPTY));
    ((GridData)
                Widgets.paragraph(body, results.map(WorkbookTopic::limits).orElse(""))
                    .getLayoutData())
            .widthHint =
        Theme.digits(body, 100);
    Composite line = Widgets.grid(body, 3);
    country =
        Widgets.choice(
            line,
            Labels.text("imports.columns.country"),
            Stream.of(
                    "imports.columns.country.not-given",
                    "imports.columns.country.developed",
                    "imports.columns.country.developing")
                .map(Labels::text)
                .toList(),
            () -> {});
    Widgets.paragraph(line, Labels.text("imports.workbook.country"));
    folder = Widgets.check(body, Labels.count("imports.workbook.folder", neighbours.size()), false);
    folder.setData(Widgets.ID, "whole folder");
    folder.addListener(
        SWT.Selection, event -> setPageComplete(results.isPresent() || folder.getSelection()));
    Widgets.setShown(folder, !neighbours.isEmpty());
    setMessage(Labels.text("imports.workbook.about"));
    setPageComplete(results.isPresent());
    setControl(body);
  }

  @Override
  public @NonNull WizardPage page() {
    return this;
  }

  @Override
  public @NonNull Reader reader() {
    CountryClass chosen = COUNTRIES.get(country.getSelectionIndex());
    List<Path> others = folder.getSelection() ? neighbours : List.of();
    return (audits, found, progress) -> {
      Consumer<AuditImporter.Entry> classed =
          entry -> {
            entry.audit().setCountryClass(chosen);
            audits.accept(entry);
          };
      AuditTable.read(file, Mapping.NONE, classed, found);
      for (Path other : others) {
        progress.accept(others.indexOf(other) / (double) others.size());
        try {
          AuditTable.readFromFolder(other, classed, found);
        } catch (IOException | UnreadableException fault) {
          found.accept(Problem.error(other.toString(), "", String.valueOf(fault.getMessage())));
        }
      }
    };
  }

  /** Subfolders are left out, since a workbook may well lie at the top of a whole drive. */
  private static List<Path> neighbours(Path path) {
    try {
      return Importers.workbooksIn(path.getParent(), 1).stream()
          .filter(other -> !other.equals(path))
          .toList();
    } catch (IOException closed) {
      return List.of();
    }
  }
}
