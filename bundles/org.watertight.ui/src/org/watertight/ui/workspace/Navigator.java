package org.watertight.ui.workspace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ISelection;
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
import org.eclipse.ui.part.ViewPart;
import org.watertight.model.text.Texts;
import org.watertight.ui.editor.AuditEditor;
import org.watertight.ui.imports.ImportWizard;
import org.watertight.ui.widgets.Look;
import org.watertight.ui.widgets.Widgets;

/** Clients and their audits, each with its ILI. */
@NonNullByDefault({})
public final class Navigator extends ViewPart implements Chosen.Source {
  public static final String ID = "org.watertight.ui.navigator";

  private final OpenWorkspace workspace = OpenWorkspace.get();
  private final Set<String> clientsSeen = new HashSet<>();
  private Text search;
  private Label notice;
  private TreeViewer viewer;
  private boolean greeted;

  @Override
  public void createPartControl(Composite parent) {
    parent.setBackground(Look.background());
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).applyTo(parent);
    Composite top = Widgets.grid(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(4, 0).applyTo(top);
    GridDataFactory across = GridDataFactory.fillDefaults().grab(true, false);
    across.applyTo(
        Widgets.button(
            top, "New…", "Start an audit", () -> NewAuditHandler.ask(getSite().getPage())));
    across.applyTo(
        Widgets.button(
            top,
            "Import…",
            "Make audits from a table or a workbook",
            () -> ImportWizard.ask(getSite().getShell())));
    search = new Text(top, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Find an audit");
    search.setData(Widgets.ID, "search");
    across.span(2, 1).applyTo(search);
    notice = Widgets.paragraph(top, "");
    ((GridData) notice.getLayoutData()).horizontalSpan = 2;
    createTree(parent);

    search.addListener(SWT.Modify, event -> refresh());
    search.addListener(
        SWT.DefaultSelection,
        event -> first().filter(first -> event.detail != SWT.ICON_CANCEL).ifPresent(this::open));
    Runnable stop = workspace.onChange(this::refresh);
    parent.addListener(SWT.Dispose, event -> stop.run());
    refresh();
    workspace.refresh();
  }

  @Override
  public void setFocus() {
    search.setFocus();
    search.selectAll();
  }

  @Override
  public @NonNull List<Path> chosen() {
    List<?> selected = viewer.getStructuredSelection().toList();
    return workspace.listings().stream()
        .filter(listing -> selected.contains(listing) || selected.contains(listing.client()))
        .map(Listing::path)
        .sorted()
        .toList();
  }

  /** The client of the selection, for a new audit to start with. */
  String selectedClient() {
    Object selected = viewer.getStructuredSelection().getFirstElement();
    return workspace.listings().stream()
        .filter(listing -> listing.equals(selected) || listing.client().equals(selected))
        .findFirst()
        .map(Listing::givenClient)
        .orElse("");
  }

  private void createTree(Composite parent) {
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    Tree tree = viewer.getTree();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    tree.setData(Widgets.ID, "audits");
    tree.setHeaderVisible(true);
    tree.setHeaderForeground(Look.quiet());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new ClientTree());
    ColumnViewerToolTipSupport.enableFor(viewer);
    TreeColumn names = column("Audit", SWT.LEFT, Listing::title);
    column("ILI", SWT.RIGHT, Listing::ili).setWidth(Look.digits(tree, 6));
    // Room is kept for the scroll bar, which comes and goes without a resize.
    tree.addListener(
        SWT.Resize,
        event ->
            names.setWidth(
                Math.max(Look.digits(tree, 8), tree.getSize().x - Look.digits(tree, 8) - 4)));
    viewer.addDoubleClickListener(
        event -> {
          Object selected = viewer.getStructuredSelection().getFirstElement();
          if (selected instanceof Listing listing) {
            open(listing);
          } else if (selected != null) {
            viewer.setExpandedState(selected, !viewer.getExpandedState(selected));
          }
        });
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
                : alignment == SWT.LEFT ? element.toString() : "";
          }

          @Override
          public String getToolTipText(Object element) {
            return Widgets.literal(
                element instanceof Listing listing ? listing.remark() : element.toString());
          }

          @Override
          public @Nullable Font getFont(Object element) {
            return element instanceof Listing ? null : Look.bold();
          }

          @Override
          public @Nullable Color getForeground(Object element) {
            return element instanceof Listing listing && listing.hasErrors() ? Look.error() : null;
          }
        });
    return column.getColumn();
  }

  private void refresh() {
    String wanted = Texts.fold(search.getText());
    Map<String, List<Listing>> clients =
        workspace.listings().stream()
            .filter(
                listing -> Texts.fold(listing.client() + " " + listing.title()).contains(wanted))
            .collect(Collectors.groupingBy(Listing::client));
    Set<Object> expanded = new HashSet<>(List.of(viewer.getExpandedElements()));
    clients.keySet().stream()
        .filter(client -> clientsSeen.add(client) || !wanted.isEmpty())
        .forEach(expanded::add);
    clientsSeen.retainAll(clients.keySet());
    ISelection selection = viewer.getSelection();
    viewer.setInput(clients);
    viewer.setExpandedElements(expanded.toArray());
    viewer.setSelection(selection);

    String message =
        !workspace.isLoaded()
            ? "Reading the workspace…"
            : !clients.isEmpty()
                ? ""
                : wanted.isEmpty()
                    ? "This workspace has no audits yet. Start a new one, or import a table."
                    : "No audit matches.";
    Widgets.show(notice, message);
    Widgets.setShown(notice, !message.isEmpty());
    notice.requestLayout();
    if (workspace.isLoaded() && !greeted) {
      greeted = true;
      // An empty window would be a poor welcome.
      if (getSite().getPage().getEditorReferences().length == 0) {
        first().ifPresent(this::open);
      }
    }
  }

  private Optional<Listing> first() {
    var tree = (ClientTree) viewer.getContentProvider();
    return Arrays.stream(tree.getElements(viewer.getInput()))
        .flatMap(client -> Arrays.stream(tree.getChildren(client)))
        .map(Listing.class::cast)
        .filter(Listing::isReadable)
        .findFirst();
  }

  private void open(Listing listing) {
    AuditEditor.open(getSite().getPage(), listing.path());
  }
}
