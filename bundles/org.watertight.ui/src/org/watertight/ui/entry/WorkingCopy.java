package org.watertight.ui.entry;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.balance.YearVolumes;
import org.watertight.analysis.checks.Finding;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.UnreadableException;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;

/**
 * An audit being edited: its undo history, its current results, and text that could not be read.
 */
public final class WorkingCopy {
  /** Text that was typed but is not in the audit, and why. */
  public record Refusal(String text, String reason) {}

  /** An edit still being typed. */
  public interface Typing {
    void commit();

    void cancel();
  }

  private final Audit audit;
  private final Locale locale;
  private final Supplier<Collection<YearVolumes>> otherYears;
  private final BasicCommandStack history = new BasicCommandStack();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<Cell, Refusal> refusals = new LinkedHashMap<>();
  private Results results;
  private Optional<Typing> typing = Optional.empty();
  private boolean held;
  private boolean changedOutsideHistory;
  private Runnable onDirtyChange = () -> {};
  private Supplier<Runnable> bookmarks = () -> () -> {};

  public WorkingCopy(Audit audit, Locale locale, Supplier<Collection<YearVolumes>> otherYears) {
    this.audit = audit;
    this.locale = locale;
    this.otherYears = otherYears;
    // The change recorder would adopt an audit that lies in no resource, as if it had been deleted.
    new ResourceImpl().getContents().add(audit);
    results = Results.of(audit, locale, otherYears.get());
    history.addCommandStackListener(event -> recalculate());
  }

  public Audit audit() {
    return audit;
  }

  public Locale locale() {
    return locale;
  }

  public Results results() {
    return results;
  }

  public Formats formats() {
    return results.formats();
  }

  /** Returns what removes the listener again. */
  public Runnable onChange(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public void onDirtyChange(Runnable listener) {
    onDirtyChange = listener;
  }

  /** Makes any change to the audit as one command, which one undo takes back. */
  public void edit(Runnable change) {
    if (isReadOnly()) {
      announce();
    } else {
      history.execute(new Edit(change));
    }
  }

  /**
   * A change that undo must not take back: a colleague's, or a signature. It ends the undo history.
   */
  public void takeIn(Runnable change, boolean leavesUnsaved) {
    change.run();
    changedOutsideHistory = leavesUnsaved;
    history.flush();
  }

  /** Even a final audit can be read in other units. */
  public void showIn(UnitSystem units) {
    if (isReadOnly()) {
      audit.setUnits(units);
      recalculate();
    } else {
      edit(() -> audit.setUnits(units));
    }
  }

  public boolean isReadOnly() {
    return held || Audits.isFinal(audit);
  }

  /** Whether a question about its file must be answered before any edit. */
  public boolean isHeld() {
    return held;
  }

  public void setHeld(boolean wanted) {
    if (held != wanted) {
      held = wanted;
      announce();
    }
  }

  /** Gives each edit a way back to where it was made, so that undoing it is seen. */
  public void setBookmarks(Supplier<Runnable> source) {
    bookmarks = source;
  }

  /** Takes typed text. Unchanged text changes nothing, so a converted figure never drifts. */
  public void enter(Cell cell, String text) {
    enter(List.of(cell), text);
  }

  /** The same text in each cell, as one edit. */
  void enter(List<Cell> cells, String text) {
    List<Runnable> changes = cells.stream().flatMap(cell -> read(cell, text).stream()).toList();
    if (changes.isEmpty()) {
      announce();
    } else {
      edit(() -> changes.forEach(Runnable::run));
    }
  }

  /** The change that the text asks for. Text that cannot be read is kept beside the audit. */
  Optional<Runnable> read(Cell cell, String text) {
    refusals.remove(cell);
    if (isReadOnly() || text.strip().equals(cell.entry().text(this, cell.owner()).strip())) {
      return Optional.empty();
    }
    try {
      return Optional.of(cell.entry().read(this, cell.owner(), text));
    } catch (UnreadableException fault) {
      refusals.put(cell, new Refusal(text, String.valueOf(fault.getMessage())));
      return Optional.empty();
    }
  }

  /** What the cell shows: refused text stays until it is corrected. */
  public String text(Cell cell) {
    return refusal(cell).map(Refusal::text).orElseGet(() -> cell.entry().text(this, cell.owner()));
  }

  public Optional<Refusal> refusal(Cell cell) {
    return Optional.ofNullable(refusals.get(cell));
  }

  public Map<Cell, Refusal> refusals() {
    return Collections.unmodifiableMap(refusals);
  }

  /** Goes back to the value that the audit holds. */
  public void dropRefusal(Cell cell) {
    refusals.remove(cell);
    announce();
  }

  /** The most serious open finding that points at the place. */
  public Optional<Finding> findingAt(Place place) {
    return results.findings().stream()
        .filter(finding -> finding.isOpen() && finding.places().contains(place))
        .findFirst();
  }

  public void setTyping(@Nullable Typing current) {
    typing = Optional.ofNullable(current);
    onDirtyChange.run();
  }

  public void commitTyping() {
    typing.ifPresent(Typing::commit);
  }

  public void undo() {
    if (typing.isPresent()) {
      typing.get().cancel();
    } else if (history.canUndo()) {
      history.undo();
    }
  }

  public void redo() {
    if (typing.isEmpty() && history.canRedo()) {
      history.redo();
    }
  }

  /** Refused text counts, so that closing the editor never drops it unasked. */
  public boolean isDirty() {
    return changedOutsideHistory
        || typing.isPresent()
        || !refusals.isEmpty()
        || history.isSaveNeeded();
  }

  public void markSaved() {
    history.saveIsDone();
    changedOutsideHistory = false;
    onDirtyChange.run();
  }

  public void recalculate() {
    refusals.keySet().removeIf(cell -> !EcoreUtil.isAncestor(audit, cell.owner()));
    results = Results.of(audit, locale, otherYears.get());
    announce();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
    onDirtyChange.run();
  }

  /** One change, with the text that it brought along but could not store. */
  private final class Edit extends ChangeCommand {
    private final Runnable change;
    private final Runnable bookmark = bookmarks.get();
    private final Map<Cell, Refusal> refused = new LinkedHashMap<>();

    Edit(Runnable change) {
      super(new ChangeRecorder(), audit);
      this.change = change;
    }

    @Override
    protected void doExecute() {
      var before = new HashMap<>(refusals);
      change.run();
      refused.putAll(refusals);
      refused.entrySet().removeAll(before.entrySet());
    }

    @Override
    public void undo() {
      bookmark.run();
      super.undo();
      refusals.entrySet().removeAll(refused.entrySet());
    }

    @Override
    public void redo() {
      bookmark.run();
      super.redo();
      refusals.putAll(refused);
    }
  }
}
