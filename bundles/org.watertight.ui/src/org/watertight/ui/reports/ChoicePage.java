package org.watertight.ui.reports;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.display.Formats;
import org.watertight.analysis.portfolio.Digest;
import org.watertight.model.units.UnitSystem;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.report.content.Section;
import org.watertight.store.StoreException;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.portfolio.PortfolioSettings;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** Which report, of which audits, in which form. */
@NonNullByDefault({})
final class ChoicePage extends WizardPage {
  private static final List<Locale> NUMBER_FORMATS =
      List.of(
          Locale.getDefault(Locale.Category.FORMAT),
          Locale.UK,
          Locale.GERMANY,
          Locale.FRANCE,
          Locale.forLanguageTag("de-CH"));
  private static final String NAMES_ALL = "all clients";

  private final List<Scope> scopes;
  private final Optional<PortfolioEditor> portfolio;
  private Combo scope;
  private Combo kind;
  private Combo format;
  private Combo paper;
  private Combo numbers;
  private Combo units;
  private Combo named;
  private Text folder;
  private Table sections;
  private Composite ofAudit;
  private Composite ofPortfolio;
  private CommentaryBox commentary;

  ChoicePage(List<Scope> scopes, Optional<PortfolioEditor> portfolio) {
    super("choice", "What to report", null);
    this.scopes = scopes;
    this.portfolio = portfolio;
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Composite top = Widgets.grid(body, 6);
    kind = Widgets.choice(top, "Kind", List.of("Summary", "Full report", "Portfolio"), this::adapt);
    scope = Widgets.choice(top, "Of", scopes.stream().map(Scope::label).toList(), this::adapt);
    ((GridData) scope.getLayoutData()).horizontalSpan = 3;
    format =
        Widgets.choice(
            top,
            "Format",
            List.of("PDF", "Word (.docx)", "Excel (.xlsx)", "Web page (.html)"),
            () -> {});
    paper = Widgets.choice(top, "Paper", List.of("A4", "Letter"), () -> {});
    numbers =
        Widgets.choice(
            top,
            "Numbers",
            NUMBER_FORMATS.stream()
                .map(
                    locale ->
                        new Formats(UnitSystem.CUBIC_METRES, "", locale).decimal(12_345.6, 1)
                            + (locale == NUMBER_FORMATS.getFirst() ? ", as yours" : ""))
                .toList(),
            () -> {});
    createSections(body);
    ofPortfolio = Widgets.grid(body, 4);
    units =
        Widgets.choice(
            ofPortfolio,
            "Units",
            Arrays.stream(UnitSystem.values()).map(UnitSystem::label).toList(),
            () -> {});
    units.select(PortfolioSettings.units().ordinal());
    named = Widgets.choice(ofPortfolio, "Name", List.of(NAMES_ALL), () -> {});
    Composite bottom = Widgets.grid(body, 4);
    folder = Widgets.text(bottom, "Into the folder", ReportWizard.lastFolder().toString());
    folder.addListener(SWT.Modify, event -> setPageComplete(!folder.getText().isBlank()));
    Widgets.button(
        bottom,
        "Browse…",
        "Choose the folder",
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(folder::setText));
    Widgets.button(
        bottom,
        "Your firm…",
        "Logo, name, colour and footer, for the whole workspace",
        () -> FirmQuestion.ask(getShell()).ifPresent(firm -> paper.select(firm.paper().ordinal())));
    setControl(body);
    try {
      paper.select(Firm.of(OpenWorkspace.get().workspace()).paper().ordinal());
    } catch (StoreException problem) {
      setErrorMessage(Widgets.literal(problem.getMessage()));
    }
    kind.select(portfolio.isPresent() ? Kind.portfolio.ordinal() : 0);
    if (portfolio.isPresent() && scope().files().size() == 1) {
      scope.select(Math.min(1, scopes.size() - 1));
    }
    adapt();
  }

  Scope scope() {
    return scopes.get(scope.getSelectionIndex());
  }

  Path folder() throws StoreException {
    try {
      return Path.of(folder.getText().strip()).toAbsolutePath();
    } catch (InvalidPathException invalid) {
      throw new StoreException(Path.of("Folder"), invalid.getReason());
    }
  }

  boolean countsErrors() {
    return portfolio.map(editor -> editor.filtered().countsErrors()).orElse(false);
  }

  Order order() throws StoreException {
    commentary.commit();
    return new Order(
        kind(),
        FileFormat.values()[format.getSelectionIndex()],
        Firm.of(OpenWorkspace.get().workspace()).on(Firm.Paper.values()[paper.getSelectionIndex()]),
        NUMBER_FORMATS.get(numbers.getSelectionIndex()),
        Arrays.stream(Section.values())
            .filter(section -> sections.getItem(section.ordinal()).getChecked())
            .collect(Collectors.toSet()),
        UnitSystem.values()[units.getSelectionIndex()],
        Optional.of(named.getText())
            .filter(any -> named.getSelectionIndex() > 0)
            .map(text -> text.replaceFirst("^only |^no client$", "")),
        PortfolioSettings.target());
  }

  /** Says how the preview differs from what will be written. */
  String caption() {
    return (kind() != Kind.portfolio && scope().files().size() > 1
            ? "This is the first of " + scope().files().size() + " reports. "
            : "")
        + (format.getSelectionIndex() > 0
            ? "The preview is of the PDF; other formats are laid out differently. "
            : "")
        + "Finish writes it.";
  }

  private Kind kind() {
    return Kind.values()[kind.getSelectionIndex()];
  }

  private void createSections(Composite body) {
    ofAudit = Widgets.grid(body, 2);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Look.digits(body, 104), SWT.DEFAULT)
        .applyTo(ofAudit);
    sections = new Table(ofAudit, SWT.CHECK | SWT.BORDER);
    sections.setData(Widgets.ID, "sections");
    for (Section section : Section.values()) {
      var item = new TableItem(sections, SWT.NONE);
      item.setText(section.title());
      item.setChecked(true);
    }
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(Look.digits(body, 30), Section.values().length * sections.getItemHeight())
        .applyTo(sections);
    commentary = new CommentaryBox(ofAudit);
    sections.select(0);
    sections.addListener(
        SWT.Selection,
        event ->
            commentary.show(
                scope().open(), Section.values()[Math.max(0, sections.getSelectionIndex())]));
  }

  private void adapt() {
    sections.setEnabled(kind() == Kind.full);
    if (kind() != Kind.full) {
      sections.select(0);
    }
    commentary.show(scope().open(), Section.values()[Math.max(0, sections.getSelectionIndex())]);
    if (kind() == Kind.portfolio) {
      String before =
          named.getItemCount() == 1
              ? portfolio
                  .flatMap(editor -> editor.portfolio().own())
                  .map(client -> client.isEmpty() ? "no client" : "only " + client)
                  .orElse("")
              : named.getText();
      named.setItems(
          Stream.concat(
                  Stream.of(NAMES_ALL, "no client"),
                  scope().digests().stream()
                      .map(Digest::client)
                      .filter(client -> !client.isEmpty())
                      .distinct()
                      .sorted()
                      .map("only "::concat))
              .toArray(String[]::new));
      named.select(before.isEmpty() ? 0 : named.indexOf(before) < 0 ? 1 : named.indexOf(before));
    }
    ofAudit.setVisible(kind() != Kind.portfolio);
    Widgets.setShown(ofPortfolio, kind() == Kind.portfolio);
    if (ofAudit.getSize().x > 0) {
      Widgets.setShown(ofAudit, kind() != Kind.portfolio);
    }
    ofAudit.getParent().layout(true, true);
    setDescription(
        switch (kind()) {
          case summary ->
              "One or two pages for each audit. A report replaces an earlier one of its name in the folder.";
          case full ->
              "Tick the sections that you want. One without data is left out. Select a section to write your commentary on it.";
          case portfolio ->
              "One report that compares the audits. Naming only one client makes the others anonymous.";
        });
  }
}
