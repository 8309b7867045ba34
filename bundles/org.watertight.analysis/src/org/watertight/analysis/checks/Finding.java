package org.watertight.analysis.checks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;

/**
 * Something impossible, missing or unlikely. None stops saving or calculating.
 *
 * @param code names the check and its subject; an accepted warning is stored under it
 * @param places the inputs most likely at fault, the likeliest first
 * @param acceptedBecause the consultant's reason, if she has accepted this warning
 */
public record Finding(
    String code,
    Severity severity,
    String message,
    List<Place> places,
    Optional<String> acceptedBecause) {
  /** Starts the code of a value that was rolled forward. Confirming it ends the finding. */
  public static final String CARRIED = "carried:";

  /** An error makes the results wrong; a warning makes them doubtful. */
  public enum Severity {
    ERROR,
    WARNING;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Whether some of its places hold last year's values, which the consultant can confirm. */
  public boolean isCarried() {
    return code.startsWith(CARRIED);
  }

  public boolean isOpen() {
    return acceptedBecause.isEmpty();
  }

  public String kind() {
    return isError()
        ? Labels.text("checks.finding.error")
        : isOpen() ? Labels.text("checks.finding.warning") : Labels.text("checks.finding.accepted");
  }

  /** The message, followed by the reason for accepting it if there is one. */
  public String text() {
    return acceptedBecause
        .map(reason -> Labels.text("checks.finding.with-reason", message, reason))
        .orElse(message);
  }

  /** Such as "1 error, 2 warnings"; empty if there are none. */
  public static String tally(long errors, long warnings) {
    return Stream.of(
            errors > 0 ? Labels.count("display.findings.errors", errors) : "",
            warnings > 0 ? Labels.count("display.findings.warnings", warnings) : "")
        .filter(count -> !count.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
