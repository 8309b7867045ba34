package org.watertight.exchange.importing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.analysis.sources.Ledger;
import org.watertight.exchange.table.Problem;
import org.watertight.exchange.table.TableWriter;
import org.watertight.presentation.table.DataTable;

/**
 * What a file would add to an audit. The user sees it first, and it is then entered as one edit.
 *
 * @param accounting what became of the file's rows, in sentences
 * @param caution what the user should weigh before she accepts the change. Empty if there is
 *     nothing
 * @param preview what would be entered. A change without rows cannot be accepted
 * @param series that must be stored beside the audit
 * @param suspects a list that is for the client, and is never stored
 */
public record Change(
    String accounting,
    String caution,
    DataTable preview,
    List<Problem> problems,
    Entering entering,
    List<Logged> series,
    Optional<Listing> suspects) {
  /** A logger series, with the window in which its nights were sought. */
  public record Logged(Series series, Nights.Window window) {}

  /** A table to export. Its cells are texts and numbers. */
  public record Listing(List<String> header, List<List<Object>> rows) {
    public Listing and(Listing other) {
      return new Listing(header, Stream.concat(rows.stream(), other.rows.stream()).toList());
    }

    public byte[] write(TableWriter format) throws IOException {
      return format.write("Suspect accounts", header, rows.stream());
    }
  }

  /**
   * Enters the figures and the summary. It runs once for the preview and once for good, so it makes
   * its objects afresh.
   */
  public interface Entering {
    /**
     * @param fingerprints under which the series were stored, in their order
     */
    void enter(Ledger ledger, List<String> fingerprints);
  }

  /** For a file that gives figures and nothing else. */
  public Change(
      String accounting,
      String caution,
      DataTable preview,
      List<Problem> problems,
      Consumer<Ledger> entering) {
    this(
        accounting,
        caution,
        preview,
        problems,
        (ledger, fingerprints) -> entering.accept(ledger),
        List.of(),
        Optional.empty());
  }

  public Change withSuspects(Listing list) {
    return new Change(
        accounting,
        caution,
        preview,
        problems,
        entering,
        series,
        Optional.of(list).filter(any -> !list.rows.isEmpty()));
  }

  public Change with(Problem problem) {
    return new Change(
        accounting,
        caution,
        preview,
        Stream.concat(problems.stream(), Stream.of(problem)).toList(),
        entering,
        series,
        suspects);
  }

  public boolean isEmpty() {
    return preview.rows().isEmpty();
  }
}
