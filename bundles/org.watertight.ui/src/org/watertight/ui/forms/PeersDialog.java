package org.watertight.ui.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.PeerChoice;
import org.watertight.analysis.portfolio.Peers;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.presentation.portfolio.PeerTexts;
import org.watertight.ui.entry.TagsEntry;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.TickList;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.OpenWorkspace;

/** Restricts an audit's peers by collection, tag and year, or picks them by hand. */
final class PeersDialog {
  private final Map<String, Button> sources = new LinkedHashMap<>();
  private final Text tags;
  private final Text from;
  private final Text to;
  private final TickList<@NonNull AuditDigest> picked;

  private PeersDialog(Composite body, WorkingCopy workingCopy) {
    AuditIndex index = OpenWorkspace.get().auditIndex();
    PeerChoice choice = PeerChoice.of(workingCopy.audit());
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .applyTo(Widgets.label(body, Labels.text("forms.peers.sources")));
    Composite boxes = Widgets.grid(body, 2);
    Stream.of(List.of(""), index.collections(), choice.collections())
        .flatMap(List::stream)
        .distinct()
        .forEach(
            name ->
                sources.put(
                    name,
                    Widgets.check(
                        boxes,
                        Texts.shorten(PeerTexts.collection(name), 45),
                        choice.collections().isEmpty() || choice.collections().contains(name))));
    tags = Widgets.text(body, Labels.text("forms.peers.tags"), String.join(", ", choice.tags()));
    from =
        Widgets.text(
            body, Labels.text("forms.peers.from"), choice.from().map(String::valueOf).orElse(""));
    to =
        Widgets.text(
            body, Labels.text("forms.peers.to"), choice.to().map(String::valueOf).orElse(""));
    Stream.of(tags, from, to).forEach(box -> box.setMessage(Labels.text("forms.peers.any")));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, 8)
        .applyTo(Widgets.heading(body, Labels.text("forms.peers.by-hand", Peers.LEAST)));
    List<AuditDigest> candidates =
        Peers.candidates(workingCopy.results().digest(), index.digests()).toList();
    Facet connections = Facet.named("connections").orElseThrow();
    picked =
        new TickList<>(
            body,
            "picked peers",
            7,
            candidates,
            candidates.stream().filter(audit -> choice.picked().contains(audit.id())).toList(),
            audit ->
                Labels.text(
                    "forms.peers.candidate",
                    Facet.TITLE.text().apply(audit),
                    connections.show(audit, workingCopy.formats()),
                    PeerTexts.collection(audit.collection())));
  }

  static void ask(Shell shell, WorkingCopy workingCopy) {
    workingCopy.commitTyping();
    Question.<PeerChoice>ask(
            shell,
            Labels.text("forms.peers.title"),
            Labels.text("forms.peers.message"),
            Labels.text("workspace.button.apply"),
            body -> new PeersDialog(body, workingCopy)::choice)
        .filter(choice -> !choice.equals(PeerChoice.of(workingCopy.audit())))
        .ifPresent(choice -> workingCopy.edit(() -> choice.storeIn(workingCopy.audit())));
  }

  /** With every source ticked none is stored, so that a collection that comes later counts too. */
  private PeerChoice choice() throws UnreadableException {
    List<String> ticked =
        sources.keySet().stream().filter(name -> sources.get(name).getSelection()).toList();
    List<String> ids = picked.ticked().stream().map(AuditDigest::id).toList();
    if (ids.isEmpty() ? ticked.isEmpty() : ids.size() < Peers.LEAST) {
      throw new UnreadableException(
          ids.isEmpty()
              ? Labels.text("forms.peers.no-source")
              : Labels.text("forms.peers.too-few", Peers.LEAST));
    }
    var choice =
        new PeerChoice(
            ticked.size() == sources.size() ? List.of() : ticked,
            TagsEntry.split(tags.getText()),
            year(from),
            year(to),
            ids);
    if (choice.from().orElse(0) > choice.to().orElse(Integer.MAX_VALUE)) {
      throw new UnreadableException(Labels.text("forms.peers.reversed"));
    }
    return choice;
  }

  private static Optional<Integer> year(Text box) throws UnreadableException {
    String text = Texts.tidy(box.getText());
    if (!text.matches("(\\d{4})?")) {
      throw new UnreadableException(Labels.text("forms.peers.no-year", text));
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(Integer.valueOf(text));
  }
}
