package org.watertight.ui.forms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.lifecycle.SignedSurroundings;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.PeerChoice;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Sentences;
import org.watertight.model.text.Texts;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.PeerTexts;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.ReadOnlyTable;
import org.watertight.ui.widgets.ResultTable;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/** How an audit stands among its peers, and who they are. Only the screen names them. */
final class PeersPart implements PagePart {
  private static final List<Facet> COLUMNS =
      Stream.of("name", "collection", "year", "connections", "ili")
          .map(key -> Facet.named(key).orElseThrow())
          .toList();

  private final WorkingCopy workingCopy;
  private final Label who;
  private final Button choose;
  private final TextTable standing;
  private final Label listTitle;
  private final ReadOnlyTable list;

  PeersPart(Composite parent, WorkingCopy workingCopy, EditorContext context) {
    this.workingCopy = workingCopy;
    Composite line = Widgets.grid(parent, 2);
    who = Widgets.paragraph(line, "");
    who.setData(Widgets.ID, "who the peers are");
    who.setForeground(Theme.text());
    choose =
        Widgets.button(
            line,
            Labels.text("forms.peers.choose"),
            Labels.text("forms.peers.choose.tip"),
            () -> PeersDialog.ask(parent.getShell(), workingCopy));
    standing = new TextTable(parent, "peers");
    listTitle = Widgets.paragraph(parent, Labels.text("forms.peers.list"));
    list =
        new ReadOnlyTable(
            parent,
            "peer list",
            6,
            List.of(
                new ResultTable.Column(COLUMNS.get(0).label(), SWT.LEFT, 0),
                new ResultTable.Column(COLUMNS.get(1).label(), SWT.LEFT, 36),
                new ResultTable.Column(COLUMNS.get(2).label(), SWT.LEFT, 9),
                new ResultTable.Column(COLUMNS.get(3).label(), SWT.RIGHT, 15),
                new ResultTable.Column(COLUMNS.get(4).label(), SWT.RIGHT, 8)));
  }

  @Override
  public boolean refresh() {
    Audit audit = workingCopy.audit();
    Formats formats = workingCopy.formats();
    List<AuditDigest> all = OpenWorkspace.get().auditIndex().digests();
    Optional<Peers> peers =
        new Surroundings(all, any -> Optional.empty()).peers(workingCopy.results());
    boolean isKept = SignedSurroundings.of(audit).isPresent();
    PeerChoice choice = PeerChoice.of(audit);
    choose.setEnabled(!workingCopy.isReadOnly());
    List<List<String>> rows = peers.map(found -> rows(found, all)).orElse(List.of());
    list.show(rows);
    return Widgets.show(
            who,
            Sentences.join(
                peers
                    .map(found -> PeerTexts.describe(found, "portfolio.peers.who", formats))
                    .orElse(
                        Labels.text(
                            isKept
                                ? "forms.peers.none-kept"
                                : choice.picked().isEmpty()
                                    ? "forms.trend.no-peers"
                                    : "forms.peers.too-few-left")),
                PeerTexts.restrictions(choice),
                isKept && peers.isPresent()
                    ? Labels.text("forms.peers.kept")
                    : PeerTexts.sinceSigning(audit)))
        | standing.show(peers.map(found -> PeerTexts.table(found, formats)).orElse(DataTable.EMPTY))
        | Widgets.setShown(listTitle, !rows.isEmpty())
        | Widgets.setShown(list.table(), !rows.isEmpty());
  }

  private List<List<String>> rows(Peers peers, List<AuditDigest> all) {
    Map<String, AuditDigest> byId =
        all.stream()
            .collect(
                Collectors.toMap(AuditDigest::id, Function.identity(), (first, copy) -> first));
    return Texts.sorted(
        peers.members().stream()
            .map(
                peer ->
                    Optional.ofNullable(byId.get(peer.id()))
                        .map(
                            found ->
                                List.of(
                                    Facet.TITLE.text().apply(found),
                                    PeerTexts.collection(peer.collection()),
                                    found.year(),
                                    COLUMNS.get(3).show(found, workingCopy.formats()),
                                    COLUMNS.get(4).show(found, workingCopy.formats())))
                        .orElse(
                            List.of(
                                Labels.text("forms.peers.gone"),
                                PeerTexts.collection(peer.collection()),
                                peer.dates().map(Dates::year).orElse(""),
                                "",
                                "")))
            .toList(),
        List::getFirst);
  }
}
