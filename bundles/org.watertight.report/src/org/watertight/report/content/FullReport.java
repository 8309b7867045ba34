package org.watertight.report.content;

import java.util.Collection;
import org.watertight.labels.Labels;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;

/** The full report of one audit. A section without data is left out, unless it has commentary. */
public final class FullReport {
  private FullReport() {}

  public static Content of(Results results, Surroundings around, Collection<Topic> wanted) {
    return Content.of(
        results.formats().locale(),
        AuditTexts.of(results, Labels.text("report.kind.full")),
        Topics.sections(results, around, wanted),
        FirstDesigns.full(results, wanted),
        true);
  }
}
