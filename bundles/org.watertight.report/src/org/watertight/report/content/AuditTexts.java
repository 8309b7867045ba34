package org.watertight.report.content;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.watertight.analysis.bands.Band;
import org.watertight.analysis.estimate.Estimate;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.analysis.sheet.Figure;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.ReviewRecord;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Dates;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Measure;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.text.Captions;

/**
 * The texts of one audit that a design places itself: on the cover, in the header and footer, and
 * in its diagrams.
 */
final class AuditTexts {
  private final Results results;
  private final Map<String, String> texts = new HashMap<>();

  private AuditTexts(Results results) {
    this.results = results;
  }

  /**
   * @param kind the name of the kind of report
   */
  static Map<String, String> of(Results results, String kind) {
    var all = new AuditTexts(results);
    all.texts.put("kind", kind);
    all.identity();
    Arrays.stream(Figure.values()).forEach(all::figure);
    all.balance();
    all.band();
    return all.texts;
  }

  private void identity() {
    Audit audit = results.audit();
    texts.put("title", Audits.title(audit));
    ReviewRecord review = audit.getReview();
    boolean isSigned = Audits.isFinal(audit) && review.getSignedAt() != null;
    String date = Formats.date(isSigned ? review.getSignedAt().toLocalDate() : LocalDate.now());
    texts.put("heading", Captions.heading(audit));
    texts.put("client", Texts.tidy(audit.getClient()));
    texts.put("currency", Texts.tidy(audit.getCurrency()));
    texts.put("author", Texts.tidy(review.getOwner()));
    texts.put("reviewer", Texts.tidy(review.getReviewer()));
    texts.put("date", date);
    texts.put(
        "issued", Labels.text(isSigned ? "report.cover.issued" : "report.cover.printed", date));
    texts.put(
        "period",
        Dates.of(audit)
            .map(
                dates ->
                    Labels.text(
                        "report.cover.period",
                        Formats.date(dates.start()),
                        Formats.date(dates.end())))
            .orElse(""));
    texts.put("about", Captions.subtitle(results, texts.get("period"), List.of()));
    texts.put("subtitle", Captions.subtitle(results));
    texts.put("status", Audits.isFinal(audit) ? Signing.describe(audit) : "");
    texts.put(
        "draft",
        Audits.isFinal(audit)
            ? ""
            : Labels.text(
                "report.status.not-signed", Signing.describe(audit).toUpperCase(Locale.ROOT)));
    texts.put("footer", Texts.elide(Captions.fullName(audit), 80));
    texts.put("errors", results.hasErrors() ? Labels.text("report.status.errors") : "");
  }

  private void figure(Figure figure) {
    Formats formats = results.formats();
    Estimate estimate = results.get(figure);
    String value =
        figure.measure() == Measure.VOLUME
            ? Captions.volume(results, figure)
            : formats.withUnit(estimate, figure.measure());
    String number = estimate.isKnown() ? formats.number(estimate, figure.measure()) : value;
    String limit = formats.limit(estimate, figure.measure());
    texts.put(figure.key(), value);
    texts.put(figure.key() + ".label", results.label(figure));
    texts.put(
        figure.key() + ".missing", !estimate.isKnown() && figure.item().isPresent() ? "shown" : "");
    texts.put(figure.key() + ".number", number);
    texts.put(figure.key() + ".limit", limit);
    texts.put(figure.key() + ".withLimit", number + " " + limit.replace(' ', '\u00A0'));
  }

  private void balance() {
    texts.put("diagram.revenue", Labels.text("display.balance.revenue-water"));
    texts.put("diagram.authorised", Labels.text("display.balance.authorised"));
    texts.put("diagram.billed", Labels.text("display.balance.billed"));
  }

  private void band() {
    texts.put("band.label", Labels.text("report.band.label"));
    texts.put("band", Captions.bandLetters(results));
    texts.put(
        "band.remark",
        results.band().isEmpty() && results.get(Figure.ILI).is(ili -> ili >= 0)
            ? Labels.text("report.band.by-country")
            : "");
    if (!results.get(Figure.ILI).isKnown()) {
      return;
    }
    texts.put("developed.label", Labels.text("report.band.developed"));
    texts.put("developing.label", Labels.text("report.band.developing"));
    CountryClass country = results.audit().getCountryClass();
    for (CountryClass each : List.of(CountryClass.DEVELOPED, CountryClass.DEVELOPING)) {
      texts.put(
          each.getName(), country == each || country == CountryClass.NOT_GIVEN ? "shown" : "");
      texts.put(each.getName() + ".band", results.band(each).map(Band::name).orElse(""));
      Arrays.stream(Band.values())
          .forEach(
              band ->
                  texts.put(
                      each.getName() + "." + band, Captions.named(band.name(), band.range(each))));
    }
  }
}
