package org.watertight.ui.reports;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;
import org.watertight.report.FileFormat;
import org.watertight.report.Firm;
import org.watertight.report.Kind;
import org.watertight.store.Preferences;
import org.watertight.store.StoreException;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.portfolio.PortfolioSettings;
import org.watertight.ui.widgets.CommentaryBox;
import org.watertight.ui.widgets.LanguageChoice;
import org.watertight.ui.widgets.Theme;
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

  // Each list is in the order of its names on the page.
  private static final List<Kind> KINDS = List.of(Kind.summary, Kind.full, Kind.portfolio);
  private static final List<FileFormat> FORMATS =
      List.of(FileFormat.pdf, FileFormat.docx, FileFormat.xlsx, FileFormat.html);

  /** More would not fit a small screen. */
  private static final int VISIBLE_SECTIONS = 14;

  private static final String PREFERENCE = "reports.";

  private final List<ReportScope> scopes;
  private final Optional<PortfolioEditor> portfolio;
  private Combo scope;
  private Combo kind;
  private Combo format;
  private Combo paper;
  private Combo numbers;
  private LanguageChoice language;
  private Combo units;
  private Combo named;

  /** What each choice of {@link #named} means to {@link ReportRequest#client}. */
  private List<Optional<String>> namings = List.of(Optional.empty());

  private Text folder;
  private Table sections;
  private Composite ofAudit;
  private Composite ofPortfolio;
  private CommentaryBox commentary;

  ChoicePage(List<ReportScope> scopes, Optional<PortfolioEditor> portfolio) {
    super("choice", Labels.text("workspace.report.choice-title"), null);
    this.scopes = scopes;
    this.portfolio = portfolio;
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Composite top = Widgets.grid(body, 6);
    kind =
        Widgets.choice(
            top,
            Labels.text("workspace.report.kind"),
            List.of(
                Labels.text("workspace.report.summary"),
                Labels.text("workspace.report.full"),
                Labels.text("workspace.portfolio.title")),
            this::adapt);
    scope =
        Widgets.choice(
            top,
            Labels.text("workspace.report.scope"),
            scopes.stream().map(ReportScope::label).toList(),
            this::adapt);
    ((GridData) scope.getLayoutData()).horizontalSpan = 3;
    format =
        Widgets.choice(
            top,
            Labels.text("workspace.report.format"),
            List.of(
                "PDF", "Word (.docx)", "Excel (.xlsx)", Labels.text("workspace.report.web-page")),
            () -> {});
    paper = FirmQuestion.paper(top);
    numbers =
        Widgets.choice(
            top,
            Labels.text("workspace.report.numbers"),
            NUMBER_FORMATS.stream().map(ChoicePage::sample).toList(),
            () -> {});
    language = new LanguageChoice(top, this::proposeNumbers);
    createSections(body);
    ofPortfolio = Widgets.grid(body, 4);
    units =
        Widgets.choice(
            ofPortfolio,
            Labels.text("workspace.field.units"),
            Arrays.stream(UnitSystem.values()).map(UnitSystem::label).toList(),
            () -> {});
    units.select(PortfolioSettings.units().ordinal());
    named =
        Widgets.choice(
            ofPortfolio,
            Labels.text("workspace.report.named"),
            List.of(naming(Optional.empty())),
            () -> {});
    Composite bottom = Widgets.grid(body, 4);
    folder =
        Widgets.text(
            bottom, Labels.text("workspace.report.folder"), ReportWizard.lastFolder().toString());
    folder.addListener(SWT.Modify, event -> setPageComplete(!folder.getText().isBlank()));
    Widgets.button(
        bottom,
        Labels.text("workspace.button.browse"),
        Labels.text("workspace.report.folder-tip"),
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(folder::setText));
    Widgets.button(
        bottom,
        Labels.text("workspace.report.firm"),
        Labels.text("workspace.report.firm-tip"),
        () -> FirmQuestion.ask(getShell()).ifPresent(firm -> paper.select(firm.paper().ordinal())));
    setControl(body);
    try {
      paper.select(Firm.of(OpenWorkspace.get().workspace()).paper().ordinal());
    } catch (StoreException problem) {
      setErrorMessage(Widgets.literal(problem.getMessage()));
    }
    recall();
    if (portfolio.isPresent()) {
      kind.select(KINDS.indexOf(Kind.portfolio));
    } else if (kind() == Kind.portfolio && scope().files().size() == 1) {
      kind.select(0);
    }
    if (portfolio.isPresent() && scope().files().size() == 1) {
      scope.select(Math.min(1, scopes.size() - 1));
    }
    adapt();
    // The list of sections stays in the layout until the wizard has measured the page.
    Widgets.later(body, this::adapt);
  }

  ReportScope scope() {
    return scopes.get(scope.getSelectionIndex());
  }

  Path folder() throws UnreadableException {
    try {
      return Path.of(folder.getText().strip()).toAbsolutePath();
    } catch (InvalidPathException invalid) {
      throw new UnreadableException(
          Labels.text("workspace.report.bad-folder", invalid.getReason()));
    }
  }

  boolean countsErrors() {
    return portfolio.map(editor -> editor.filtered().countsErrors()).orElse(false);
  }

  ReportRequest order() throws StoreException {
    commentary.commit();
    return new ReportRequest(
        kind(),
        FORMATS.get(format.getSelectionIndex()),
        Firm.of(OpenWorkspace.get().workspace()).on(Firm.Paper.values()[paper.getSelectionIndex()]),
        language.vocabulary(OpenWorkspace.get().workspace()),
        NUMBER_FORMATS.get(numbers.getSelectionIndex()),
        Arrays.stream(sections.getItems())
            .filter(TableItem::getChecked)
            .map(item -> (Topic) item.getData())
            .toList(),
        UnitSystem.values()[units.getSelectionIndex()],
        namings.get(named.getSelectionIndex()),
        PortfolioSettings.target());
  }

  /** Says how the preview differs from what will be written. */
  String caption() {
    return (kind() != Kind.portfolio && scope().files().size() > 1
            ? Labels.text("workspace.preview.first-of", scope().files().size()) + " "
            : "")
        + (format.getSelectionIndex() > 0 ? Labels.text("workspace.preview.is-pdf") + " " : "")
        + Labels.text("workspace.preview.finish");
  }

  /**
   * Keeps the choices for the next time. The paper is the firm's to choose, and the names of
   * clients are not kept.
   */
  void remember() {
    remembered()
        .forEach(
            (key, choice) ->
                Preferences.put(PREFERENCE + key, String.valueOf(choice.getSelectionIndex())));
    Preferences.put(PREFERENCE + "language", language.language().name());
    Preferences.put(
        PREFERENCE + "without",
        Arrays.stream(sections.getItems())
            .filter(item -> !item.getChecked())
            .map(item -> ((Topic) item.getData()).key())
            .collect(Collectors.joining(",")));
  }

  private void recall() {
    Preferences.get(PREFERENCE + "language").flatMap(Language::of).ifPresent(language::select);
    proposeNumbers();
    remembered()
        .forEach(
            (key, choice) ->
                Preferences.get(PREFERENCE + key)
                    .filter(index -> index.matches("\\d"))
                    .map(Integer::valueOf)
                    .ifPresent(choice::select));
    List<String> without = List.of(Preferences.get(PREFERENCE + "without").orElse("").split(","));
    Arrays.stream(sections.getItems())
        .forEach(item -> item.setChecked(!without.contains(((Topic) item.getData()).key())));
  }

  private Map<String, Combo> remembered() {
    return Map.of("kind", kind, "format", format, "numbers", numbers);
  }

  private Kind kind() {
    return KINDS.get(kind.getSelectionIndex());
  }

  private void createSections(Composite body) {
    ofAudit = Widgets.grid(body, 2);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Theme.digits(body, 104), SWT.DEFAULT)
        .applyTo(ofAudit);
    sections = new Table(ofAudit, SWT.CHECK | SWT.BORDER);
    sections.setData(Widgets.ID, "sections");
    for (Topic section : Topics.ALL) {
      var item = new TableItem(sections, SWT.NONE);
      item.setData(section);
      item.setText(section.title());
      item.setChecked(true);
    }
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(Theme.digits(body, 34), VISIBLE_SECTIONS * sections.getItemHeight())
        .applyTo(sections);
    commentary = new CommentaryBox(ofAudit);
    sections.select(0);
    sections.addListener(
        SWT.Selection,
        event ->
            commentary.show(
                scope().open(), Topics.ALL.get(Math.max(0, sections.getSelectionIndex()))));
  }

  /** A client that has left the scope gives way to naming none, so that no name slips out. */
  private void offerNamings() {
    Optional<String> before =
        namings.size() == 1
            ? portfolio.flatMap(editor -> editor.portfolio().own())
            : namings.get(named.getSelectionIndex());
    namings =
        Stream.concat(
                Stream.of(Optional.<String>empty()),
                Stream.concat(Stream.of(""), scope().digests().stream().map(AuditDigest::client))
                    .distinct()
                    .sorted()
                    .map(Optional::of))
            .toList();
    named.setItems(namings.stream().map(ChoicePage::naming).toArray(String[]::new));
    named.select(namings.indexOf(namings.contains(before) ? before : Optional.of("")));
  }

  private static String naming(Optional<String> client) {
    return client
        .map(
            name ->
                name.isEmpty()
                    ? Labels.text("workspace.anonymous.no-client")
                    : Labels.text("workspace.report.only-client", name))
        .orElse(Labels.text("workspace.report.all-clients"));
  }

  private static String number(Locale locale) {
    return new Formats(UnitSystem.CUBIC_METRES, "", locale).decimal(12_345.6, 1);
  }

  private static String sample(Locale locale) {
    String number = number(locale);
    return locale == NUMBER_FORMATS.getFirst()
        ? Labels.text("workspace.report.numbers-as-yours", number)
        : number;
  }

  /**
   * Proposes the number format of the report's language. A French client would read 55,000 as
   * fifty-five.
   */
  private void proposeNumbers() {
    String wanted = number(language.language().numbers());
    numbers.select(
        Math.max(0, NUMBER_FORMATS.stream().map(ChoicePage::number).toList().indexOf(wanted)));
  }

  private void adapt() {
    sections.setEnabled(kind() == Kind.full);
    if (kind() != Kind.full) {
      sections.select(0);
    }
    commentary.show(scope().open(), Topics.ALL.get(Math.max(0, sections.getSelectionIndex())));
    if (kind() == Kind.portfolio) {
      offerNamings();
    }
    ofAudit.setVisible(kind() != Kind.portfolio);
    Widgets.setShown(ofPortfolio, kind() == Kind.portfolio);
    if (ofAudit.getSize().x > 0) {
      Widgets.setShown(ofAudit, kind() != Kind.portfolio);
    }
    ofAudit.getParent().layout(true, true);
    setDescription(
        switch (kind()) {
          case summary -> Labels.text("workspace.report.summary-hint");
          case full -> Labels.text("workspace.report.full-hint");
          case portfolio -> Labels.text("workspace.report.portfolio-hint");
        });
  }
}
