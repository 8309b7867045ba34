package org.watertight.presentation.topics;

import org.watertight.labels.Labels;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.text.Narrative;

/** The executive summary. */
public record SummaryTopic() implements Topic {
  @Override
  public String key() {
    return "summary";
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    var page = new FirstPage(results, section);
    page.opening();
    page.whereTheWaterWent();
    page.whatToDo();
    section.heading("summary.text", Labels.text("report.summary.in-figures"));
    section.paragraph("summary.text", String.join("\n\n", Narrative.of(results)));
    section.paragraph("note", Texts.tidy(results.audit().getNote()));
  }
}
