package org.watertight.ui.navigator;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Search;
import org.watertight.analysis.portfolio.Workload;
import org.watertight.labels.Labels;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.store.Listing;
import org.watertight.ui.imports.ImportWizard;
import org.watertight.ui.portfolio.PortfolioEditor;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditSelection;
import org.watertight.ui.workspace.Editors;
import org.watertight.ui.workspace.OpenWorkspace;

/** Clients, systems and years, each audit with its status and its ILI. */
@NonNullByDefault({})
public final class Navigator extends ViewPart {
  public static final String ID = "org.watertight.ui.navigator";

  /** With more audits than this, branches start folded. */
  private static final int MOST_UNFOLDED = 200;

  private final OpenWorkspace workspace = OpenWorkspace.get();
  private final ClientTree tree = new ClientTree();
  private final Set<Object> clientsSeen = new HashSet<>();
  private final Formats formats =
      new Formats(UnitSystem.CUBIC_METRES, "", Locale.getDefault(Locale.Category.FORMAT));
  private final AuditSelection selection = new AuditSelection();
  private Text search;
  private Label notice;
  private TreeViewer viewer;
  private boolean greeted;

  @Override
  public void createPartControl(Composite parent) {
    setPartName(Labels.text("app.view.navigator"));
    parent.setBackground(Theme.background());
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).applyTo(parent);
    Composite top = Widgets.grid(parent, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(3, 3).margins(4, 0).applyTo(top);
    GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false);
    across.applyTo(
        Widgets.button(
            top,
            Labels.text("workspace.navigator.new"),
            Labels.text("workspace.navigator.new-tip"),
            () -> NewAuditHandler.ask(getSite().getPage())));
    across.applyTo(
        Widgets.button(
            top,
            Labels.text("workspace.navigator.import"),
            Labels.text("workspace.navigator.import-tip"),
            () -> ImportWizard.ask(getSite().getPage())));
    across.applyTo(
        Widgets.button(
            top,
            Labels.text("workspace.portfolio.title"),
            Labels.text("workspace.navigator.portfolio-tip"),
            () -> PortfolioEditor.open(getSite().getPage())));
    search = new Text(top, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage(Labels.text("workspace.navigator.search"));
    search.setData(Widgets.ID, "search");
    across.span(3, 1).hint(100, SWT.DEFAULT).applyTo(search);
    notice = Widgets.paragraph(top, "");
    notice.setData(Widgets.ID, "workspace notice");
    ((GridData) notice.getLayoutData()).horizontalSpan = 3;
    createTree(parent);
    search.addListener(SWT.Modify, event -> refresh(true));
    search.addListener(
        SWT.DefaultSelection,
        event -> first().filter(first -> event.detail != SWT.ICON_CANCEL).ifPresent(this::open));
    workspace.follow(parent, () -> refresh(false));
    refresh(false);
    workspace.refresh();
  }

  @Override
  public void setFocus() {
    if (!viewer.getTree().isFocusControl()) {
      search.setFocus();
      search.selectAll();
    }
  }

  /** The client of the selection, for a new audit to start with. */
  String selectedClient() {
    return selected()
        .flatMap(listing -> listing.digest().stream())
        .filter(audit -> !audit.isReference())
        .map(AuditDigest::client)
        .findFirst()
        .orElse("");
  }

  private Stream<Listing> selected() {
    return Arrays.stream(viewer.getStructuredSelection().toArray())
        .flatMap(element -> tree.below(element).stream());
  }

  private void createTree(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    Tree control = viewer.getTree();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    control.setData(Widgets.ID, "audits");
    control.setHeaderVisible(true);
    control.setHeaderForeground(Theme.quiet());
    viewer.setUseHashlookup(true);
    viewer.setComparer(tree);
    viewer.setContentProvider(tree);
    ColumnViewerToolTipSupport.enableFor(viewer);
    TreeColumn names =
        column(
            Labels.text("workspace.field.audit"),
            SWT.LEFT,
            listing ->
                tree.label(listing)
                    + workspace
                        .holder(listing.id())
                        .map(who -> " · " + Labels.text("workspace.navigator.open-by-inline", who))
                        .orElse(""));
    column(
            Labels.text("workspace.navigator.ili"),
            SWT.RIGHT,
            listing ->
                listing
                    .digest()
                    .map(audit -> Facet.named("ili").orElseThrow().show(audit, formats))
                    .orElse(""))
        .setWidth(Theme.digits(control, 6));
    // Room is kept for the scroll bar, which comes and goes without a resize.
    control.addListener(
        SWT.Resize,
        event ->
            names.setWidth(
                Math.max(
                    Theme.digits(control, 8), control.getSize().x - Theme.digits(control, 8) - 4)));
    viewer.addDoubleClickListener(
        event -> {
          Object selected = viewer.getStructuredSelection().getFirstElement();
          if (selected instanceof Listing listing) {
            open(listing);
          } else if (selected != null) {
            viewer.setExpandedState(selected, !viewer.getExpandedState(selected));
          }
        });
    viewer.setInput(this);
    viewer.addSelectionChangedListener(event -> publishSelection());
    getSite().setSelectionProvider(selection);
    AuditSelection.addMenu(getSite(), control);
  }

  /** A client or a system that is selected stands for all of its audits that are shown. */
  private void publishSelection() {
    selection.publish(selected().map(Listing::path).distinct().sorted());
  }

  private TreeColumn column(String title, int alignment, Function<Listing, String> text) {
    var column = new TreeViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object element) {
            return element instanceof Listing listing
                ? text.apply(listing)
                : alignment == SWT.LEFT ? ((ClientTree.Group) element).label() : "";
          }

          @Override
          public String getToolTipText(Object element) {
            return Widgets.literal(
                element instanceof Listing listing
                    ? describe(listing)
                    : ((ClientTree.Group) element).label());
          }

          @Override
          public @Nullable Font getFont(Object element) {
            return element instanceof ClientTree.Group group && group.system().isEmpty()
                ? Theme.bold()
                : null;
          }

          @Override
          public @Nullable Color getForeground(Object element) {
            return !(element instanceof Listing listing)
                ? null
                : listing
                        .digest()
                        .map(audit -> audit.role() == AuditDigest.Role.SUPERSEDED)
                        .orElse(false)
                    ? Theme.quiet()
                    : listing.digest().map(audit -> audit.errors() > 0).orElse(true)
                        ? Theme.error()
                        : null;
          }
        });
    return column.getColumn();
  }

  private String describe(Listing listing) {
    return Stream.concat(
            listing.digest().stream()
                .flatMap(
                    audit ->
                        Stream.of(
                            audit.name(),
                            audit.system(),
                            audit.state(),
                            audit.tags().isEmpty()
                                ? ""
                                : Labels.text(
                                    "workspace.navigator.tags", String.join(", ", audit.tags())),
                            audit.findings())),
            Stream.of(
                workspace
                    .holder(listing.id())
                    .map(who -> Labels.text("workspace.navigator.open-by", who))
                    .orElse(""),
                listing.trouble()))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private void refresh(boolean searched) {
    boolean all = search.getText().isBlank();
    Predicate<Search.Entry> wanted = Search.of(search.getText());
    List<Listing> shown =
        workspace.auditIndex().listings().stream()
            .filter(
                listing -> listing.digest().map(Search.Entry::new).map(wanted::test).orElse(all))
            .toList();
    tree.show(shown);
    if (searched) {
      clientsSeen.clear();
      viewer.setInput(new Object());
    } else {
      viewer.refresh();
    }
    publishSelection();
    List<Object> clients = List.of(tree.getElements(this));
    clientsSeen.retainAll(new HashSet<>(clients));
    boolean isShort = (all ? workspace.auditIndex().ours().size() : shown.size()) <= MOST_UNFOLDED;
    for (Object client : clients) {
      if (workspace.notice().isEmpty()
          && clientsSeen.add(client)
          && isShort
          && !(all && ((ClientTree.Group) client).isCollection())) {
        viewer.expandToLevel(client, 2);
      }
    }
    String message =
        !workspace.notice().isEmpty() || !shown.isEmpty() || !workspace.isLoaded()
            ? workspace.notice()
            : all
                ? Labels.text("workspace.navigator.empty")
                : Labels.text("workspace.navigator.no-match");
    Widgets.show(notice, message);
    Widgets.setShown(notice, !message.isEmpty());
    notice.requestLayout();
    if (workspace.isLoaded() && !greeted) {
      greeted = true;
      RecoveryOffer.offer(getSite().getPage(), notice, this::greet);
    }
  }

  /**
   * Opens the first audit, or the portfolio of a workspace that is large or has engagements, so
   * that the window does not start empty.
   */
  private void greet() {
    IWorkbenchPage page = getSite().getPage();

    if (page.getEditorReferences().length == 0) {
      if (!Workload.people(workspace.auditIndex().ours()).isEmpty()
          || workspace.auditIndex().listings().size() > MOST_UNFOLDED) {
        PortfolioEditor.open(page);
      } else {
        first().ifPresent(this::open);
      }
    }
  }

  private Optional<Listing> first() {
    return Arrays.stream(tree.getElements(this))
        .flatMap(this::inOrder)
        .filter(listing -> listing.digest().isPresent())
        .findFirst();
  }

  private Stream<Listing> inOrder(Object element) {
    return element instanceof Listing listing
        ? Stream.of(listing)
        : Arrays.stream(tree.getChildren(element)).flatMap(this::inOrder);
  }

  private void open(Listing listing) {
    Editors.open(getSite().getPage(), listing.path());
  }
}
