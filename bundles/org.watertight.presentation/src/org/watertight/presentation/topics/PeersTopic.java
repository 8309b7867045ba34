package org.watertight.presentation.topics;

import org.watertight.analysis.portfolio.Peers;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.PeerTexts;
import org.watertight.presentation.section.SectionWriter;

/** The audit beside the systems that are most like it. */
public record PeersTopic() implements Topic {
  @Override
  public String key() {
    return "peers";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.REAL_LOSSES).isKnown() && around.peers(results).isPresent();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    around
        .peers(results)
        .ifPresent(
            peers -> {
              Formats formats = results.formats();
              Peers.COMPARED.stream()
                  .filter(metric -> peers.percentile(metric).isPresent())
                  .findFirst()
                  .ifPresent(
                      metric ->
                          section.conclusion(
                              "peers.conclusion",
                              Labels.text(
                                  "report.conclusion.peers",
                                  metric.label(),
                                  formats.withUnit(
                                      metric.in().apply(results.sheet()), metric.measure()),
                                  formats.withUnit(
                                      peers.spread(metric).orElseThrow().median(),
                                      metric.measure()),
                                  peers.members().size())));
              section.paragraph(
                  "peers.text",
                  Sentences.join(
                      PeerTexts.describe(peers, "portfolio.peers.introduction", formats),
                      PeerTexts.sinceSigning(results.audit()),
                      Labels.text("report.peers.lower-is-better")));
              section.table(
                  "peers",
                  Labels.text("report.title.peers"),
                  PeerTexts.table(peers, results.formats()));
            });
  }
}
