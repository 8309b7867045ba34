package org.watertight.presentation.topics;

import org.watertight.analysis.portfolio.Peers;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.presentation.section.SectionWriter;

/** The audit beside the systems that are most like it. */
public record PeersTopic() implements Topic {
  @Override
  public String key() {
    return "peers";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return results.get(Figure.REAL_LOSSES).isKnown()
        && Peers.of(results.digest(), around.audits()).isPresent();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Peers.of(results.digest(), around.audits())
        .ifPresent(
            peers -> {
              section.introduction(
                  "peers.text",
                  Sentences.join(
                      Statistics.describe(peers, "portfolio.peers.introduction", results.formats()),
                      Labels.text("report.peers.lower-is-better")));
              section.table("peers", "", Statistics.peers(peers, results.formats()));
            });
  }
}
