package org.watertight.report;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;

/** A report that could not be rendered. */
public final class ReportException extends Exception {
  /**
   * @param design the firm's own design, if one was used
   */
  ReportException(String title, Optional<Path> design, Throwable cause) {
    super(
        design
            .map(file -> Labels.text("report.failure.own-design", title, file, reason(cause)))
            .orElseGet(() -> Labels.text("report.failure.plain", title, reason(cause))),
        cause);
  }

  private static String reason(Throwable cause) {
    return Texts.shorten(Texts.tidy(Objects.toString(cause.getMessage(), cause.toString())), 400);
  }
}
