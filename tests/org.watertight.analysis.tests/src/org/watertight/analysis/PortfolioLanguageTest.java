package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Portfolio;
import org.watertight.analysis.portfolio.Search;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.units.UnitSystem;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Statistics;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.text.Captions;
import org.watertight.testing.MadeUpPortfolio;

class PortfolioLanguageTest {
  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  @Test
  void aStatusIsFoundByTheWordShownAndByItsEnglishOne() {
    Labels.use(new Vocabulary(Language.fr, Map.of()));
    Audit audit = MadeUpPortfolio.audit(0);
    audit.getSubmission().setSuperseded(true);
    for (String word : List.of("Remplacé", "remplace", "superseded")) {
      assertTrue(Search.of(word).test(new Search.Entry(digest(audit))), word);
      assertFalse(Search.of(word).test(new Search.Entry(digest(MadeUpPortfolio.audit(1)))), word);
    }
  }

  @Test
  void whatNamesAFileOrASystemIgnoresTheWording() {
    Audit untitled = Audits.create("");
    List<Object> english = List.of(Captions.fullName(untitled), digest(untitled).lineage());
    Labels.use(new Vocabulary(Language.fr, Map.of("model.untitled", "Sans nom")));
    assertEquals(english, List.of(Captions.fullName(untitled), digest(untitled).lineage()));
  }

  @Test
  void groupsWithOneLabelStayApart() {
    var portfolio =
        new Portfolio(
            IntStream.range(0, 40).mapToObj(i -> digest(MadeUpPortfolio.audit(i))).toList());
    var formats = new Formats(UnitSystem.CUBIC_METRES, "", Locale.UK);
    DataRow means = Statistics.means(portfolio, formats).rows().getFirst();
    Labels.use(
        new Vocabulary(
            Language.en, Map.of("portfolio.size.large", "All", "portfolio.size.medium", "All")));
    assertEquals(means, Statistics.means(portfolio, formats).rows().getFirst());
  }

  private static AuditDigest digest(Audit audit) {
    return Results.of(audit, Locale.UK).digest();
  }
}
