package org.watertight.analysis.business;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Scenario;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;

/**
 * A measure that the audit's data support, or one that it would with more.
 *
 * @param about what was assumed for it, or what it needs
 * @param adding puts it among the audit's measures. Empty for one that lacks its data
 */
public record Proposal(String name, String about, Optional<Consumer<Audit>> adding) {
  static Proposal lacking(String key) {
    return new Proposal(Labels.text(key), Labels.text(key + ".needs"), Optional.empty());
  }

  /** Names only what is missing. An empty text stands for something that the audit has. */
  static Proposal lacking(String key, String... missing) {
    return new Proposal(
        Labels.text(key),
        Labels.text(
            "business.propose.needs",
            Texts.list(Stream.of(missing).filter(what -> !what.isEmpty()).toList())),
        Optional.empty());
  }

  /** The row's name is stored, so it is in English. */
  static Proposal of(Supplier<String> name, String about, Consumer<Scenario> filling) {
    return new Proposal(
        name.get(),
        about,
        Optional.of(
            audit -> {
              var row = (Scenario) Audits.addRow(audit, Literals.ACTION_INPUTS__SCENARIOS);
              row.setName(Labels.inEnglish(name::get));
              filling.accept(row);
            }));
  }
}
