package org.watertight.report;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.watertight.model.text.Texts;

/** A report that could not be rendered. */
public final class ReportException extends Exception {
  /**
   * @param design the firm's own design, if one was used
   */
  ReportException(String title, Optional<Path> design, Throwable cause) {
    super(
        "the report of '"
            + title
            + "' could not be made"
            + design.map(file -> " with " + file).orElse("")
            + ": "
            + Texts.shorten(
                Texts.tidy(Objects.toString(cause.getMessage(), cause.toString())), 400),
        cause);
  }
}
