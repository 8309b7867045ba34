package org.watertight.presentation.topics;

import org.watertight.analysis.national.NationalRules;
import org.watertight.analysis.national.Sispea;
import org.watertight.analysis.national.Snis;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.Sentences;
import org.watertight.presentation.Results;
import org.watertight.presentation.section.SectionWriter;

/** The indicators of the regulator that the audit has chosen, under the regulator's own names. */
public record NationalTopic() implements Topic {
  @Override
  public String key() {
    return "national";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return !conclusion(results).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    NationalRules.of(results.audit())
        .ifPresent(
            rules -> {
              Figure[] figures = rules.figures().toArray(Figure[]::new);
              section.conclusion("national.conclusion", conclusion(results));
              section.figures(
                  "national",
                  Place.label(results.audit().getNational().getIndicatorSet()),
                  results,
                  figures);
              section.note("national.gaps", IndicatorsTopic.gaps(results, figures));
              section.note(
                  "national.note",
                  switch (rules) {
                    case Snis snis ->
                        Sentences.join(
                            Labels.text("report.national.snis-note"),
                            Field.MAINS_LAST_YEAR.isGiven(results.audit())
                                    && Field.CONNECTIONS_LAST_YEAR.isGiven(results.audit())
                                ? ""
                                : Labels.text("report.national.one-year"));
                    case Sispea sispea ->
                        Labels.text(
                            "report.national.sispea-note",
                            results.audit().getNational().isWaterStressed() ? 70 : 65);
                  });
            });
  }

  /** Empty where the audit has chosen no regulator, or lacks its main indicator. */
  public static String conclusion(Results results) {
    if (results.get(Figure.SNIS_IN049).isKnown()) {
      return Labels.text("report.national.snis", results.show(Figure.SNIS_IN049));
    }
    if (!results.get(Figure.SISPEA_P104_3).isKnown()) {
      return "";
    }
    return Sentences.join(
        Labels.text("report.national.sispea", results.show(Figure.SISPEA_P104_3)),
        Sispea.isLawful(figure -> results.get(figure).value())
            .map(
                isMet ->
                    Labels.text(
                        isMet ? "report.national.met" : "report.national.not-met",
                        results.show(Figure.SISPEA_LEAST_EFFICIENCY)))
            .orElse(""),
        Sispea.isInDoubt(results.sheet()) ? Labels.text("report.national.in-doubt") : "");
  }
}
