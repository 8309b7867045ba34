package org.watertight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.watertight.analysis.sheet.Figure;
import org.watertight.exchange.Samples;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.labels.Vocabulary;
import org.watertight.model.audit.Audit;
import org.watertight.presentation.Results;
import org.watertight.presentation.text.DerivationStep;
import org.watertight.presentation.text.Priorities;
import org.watertight.testing.MadeUp;

class WordingTest {
  @AfterEach
  void backToEnglish() {
    Labels.use(Vocabulary.ENGLISH);
  }

  @Test
  void noWordingChangesAFigureACodeOrTheStepsOfADerivation() {
    Map<String, String> alike = new HashMap<>();
    Vocabulary.keys().forEach(key -> alike.put(key, "same"));
    List<Audit> audits = new ArrayList<>(Samples.audits());
    var random = new Random(1);
    for (int i = 0; i < 20; i++) {
      audits.add(MadeUp.random(random));
    }
    for (Audit audit : audits) {
      Labels.use(Vocabulary.ENGLISH);
      List<Object> english = outline(audit);
      for (Vocabulary other :
          List.of(new Vocabulary(Language.fr, Map.of()), new Vocabulary(Language.en, alike))) {
        Labels.use(other);
        assertEquals(english, outline(audit), audit.getName());
      }
    }
  }

  private static List<Object> outline(Audit audit) {
    Results results = Calculated.results(audit);
    List<Object> outline = new ArrayList<>();
    results.findings().forEach(finding -> outline.add(finding.code()));
    outline.add(Priorities.of(results).size());
    for (Figure figure : Figure.values()) {
      outline.add(results.value(figure));
      outline.add(results.limit(figure));
      outline.add(results.get(figure).needs().size());
      DerivationStep.of(results.get(figure)).ifPresent(step -> outline.add(step.parts().size()));
    }
    return outline;
  }
}
