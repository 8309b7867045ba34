package org.watertight.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.analysis.components.Components;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Quantity;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.Results;

/** Every result under its key, for programs. */
final class ResultRecords implements ResultWriter {
  private static final String LIMIT = "_limit";

  /** The figures that stand between the audit's identity and its findings. This list is closed. */
  private static final List<Figure> FIRST =
      List.of(
          Figure.DAYS,
          Figure.OWN_SOURCES,
          Figure.IMPORTED,
          Figure.SYSTEM_INPUT,
          Figure.EXPORTED,
          Figure.WATER_SUPPLIED,
          Figure.BILLED_METERED,
          Figure.BILLED_UNMETERED,
          Figure.BILLED,
          Figure.BILLED_AUTHORISED,
          Figure.UNBILLED_METERED,
          Figure.UNBILLED_UNMETERED,
          Figure.UNBILLED,
          Figure.AUTHORISED,
          Figure.AUTHORISED_WITHOUT_EXPORTS,
          Figure.NRW,
          Figure.WATER_LOSSES,
          Figure.UNAUTHORISED,
          Figure.METER_INACCURACIES,
          Figure.DATA_HANDLING,
          Figure.APPARENT_LOSSES,
          Figure.REAL_LOSSES,
          Figure.TRUNK_MAINS,
          Figure.DISTRIBUTION_MAINS,
          Figure.ALL_MAINS,
          Figure.CONNECTIONS,
          Figure.ACCOUNTS,
          Figure.DENSITY,
          Figure.PRIVATE_PIPE,
          Figure.PRESSURE,
          Figure.TIME_PRESSURISED,
          Figure.UARL_TRUNK,
          Figure.UARL_MAINS,
          Figure.UARL_CONNECTIONS,
          Figure.UARL_PRIVATE_PIPE,
          Figure.UARL,
          Figure.UARL_VOLUME,
          Figure.ILI,
          Figure.CORRECTED_ILI,
          Figure.ALI,
          Figure.REAL_PER_CONNECTION,
          Figure.REAL_PER_CONNECTION_PRESSURE,
          Figure.REAL_PER_LENGTH,
          Figure.REAL_PER_LENGTH_PRESSURE,
          Figure.APPARENT_PER_ACCOUNT,
          Figure.LOSSES_PER_CONNECTION,
          Figure.LOSSES_PER_LENGTH,
          Figure.USE_PER_HEAD,
          Figure.TARGET,
          Figure.POTENTIAL_SAVING,
          Figure.NRW_PERCENT,
          Figure.NRW_PERCENT_OF_SUPPLIED,
          Figure.LOSSES_PERCENT,
          Figure.UNBILLED_PERCENT,
          Figure.APPARENT_PERCENT,
          Figure.REAL_PERCENT,
          Figure.UNBILLED_VALUE,
          Figure.APPARENT_VALUE,
          Figure.REAL_VALUE,
          Figure.NRW_VALUE,
          Figure.UNBILLED_VALUE_PERCENT,
          Figure.APPARENT_VALUE_PERCENT,
          Figure.REAL_VALUE_PERCENT,
          Figure.NRW_VALUE_PERCENT,
          Figure.ICF,
          Figure.BACKGROUND,
          Figure.REPORTED,
          Figure.UNREPORTED,
          Figure.STORAGE,
          Figure.COMPONENT_REAL_LOSSES,
          Figure.HIDDEN_LOSSES,
          Figure.CLOSING_ICF,
          Figure.COMBINED_REAL_LOSSES,
          Figure.ZONE_LEAKAGE,
          Figure.ZONE_COVERAGE,
          Figure.NIGHT_REAL_LOSSES,
          Figure.NIGHT_ICF,
          Figure.RATE_OF_RISE,
          Figure.ECONOMIC_INTERVAL,
          Figure.SURVEY_BUDGET,
          Figure.ECONOMIC_UNREPORTED,
          Figure.ECONOMIC_LEVEL,
          Figure.PLAN_SAVING);

  /**
   * A key that came after the first ones, and how to get its value. Empty where the audit has none.
   */
  private record Later(String key, Function<Results, Optional<?>> value) {}

  /** A new key goes at the end of this list, since scripts may count columns. */
  private static final List<Later> LATER =
      Stream.of(
              withLimit(Figure.APPARENT_PER_CONNECTION),
              List.of(
                  new Later(
                      "overall_verdict",
                      results ->
                          results
                              .agreement()
                              .verdict()
                              .map(verdict -> verdict.name().toLowerCase(Locale.ROOT)))),
              withLimit(Figure.RECONCILED_REAL_LOSSES),
              withLimit(Figure.PLAN_NPV),
              withLimit(Figure.PLAN_CAPITAL),
              List.of(
                  new Later(
                      Figure.VALIDITY.key(),
                      results -> boxed(results.value(Figure.VALIDITY)).map(Math::round))),
              withLimit(Figure.LOSSES_PER_CONNECTION_YEAR),
              withLimit(Figure.APPARENT_PER_CONNECTION_YEAR),
              withLimit(Figure.UNBILLED_PERCENT_OF_SUPPLIED),
              withLimit(Figure.UNAUTHORISED_PERCENT_OF_SUPPLIED),
              withLimit(Figure.METER_ERROR_PERCENT),
              withLimit(Figure.LOSS_COST_RATE),
              withLimit(Figure.REAL_COST_RATE),
              withLimit(Figure.APPARENT_COST_RATE),
              withLimit(Figure.DOMESTIC),
              withLimit(Figure.NON_DOMESTIC),
              withLimit(Figure.DOMESTIC_PER_HEAD),
              withLimit(Figure.SNIS_IN049),
              withLimit(Figure.SNIS_IN013),
              withLimit(Figure.SNIS_IN050),
              withLimit(Figure.SNIS_IN051),
              withLimit(Figure.SISPEA_P104_3),
              withLimit(Figure.SISPEA_P105_3),
              withLimit(Figure.SISPEA_P106_3),
              withLimit(Figure.SISPEA_CONSUMPTION_INDEX),
              withLimit(Figure.SISPEA_LEAST_EFFICIENCY))
          .flatMap(List::stream)
          .toList();

  private final RecordWriter writer;

  ResultRecords(Format format, PrintWriter out) {
    List<String> keys =
        new ArrayList<>(List.of("name", "client", "system", "source_row", "wbi_band"));
    FIRST.forEach(figure -> keys.addAll(List.of(figure.key(), figure.key() + LIMIT)));
    keys.addAll(
        List.of(
            "verdict",
            "inputs_without_limit",
            "findings",
            "convention",
            "period_start",
            "period_end",
            "validity_score",
            "filed_at",
            "superseded"));
    LATER.forEach(later -> keys.add(later.key));
    writer = RecordWriter.of(format, keys, out);
  }

  /** In the order of the keys. */
  @Override
  public Runnable prepare(Results results, OptionalInt sourceRow) {
    Audit audit = results.audit();
    List<@Nullable Object> values = new ArrayList<>(writer.keys.size());
    values.add(Audits.title(audit));
    values.add(audit.getClient());
    values.add(audit.getSystem());
    values.add(sourceRow.isPresent() ? sourceRow.getAsInt() : null);
    values.add(results.band().orElse(null));
    for (Figure figure : FIRST) {
      add(results, figure, values);
    }
    values.add(
        results
            .components()
            .flatMap(Components::verdict)
            .map(verdict -> verdict.name().toLowerCase(Locale.ROOT))
            .orElse(null));
    values.add(results.exactInputCount());
    values.add(results.findings());
    values.add(results.rules().key());
    values.add(audit.getPeriodStart());
    values.add(audit.getPeriodEnd());
    values.add(Field.VALIDITY_SCORE.in(audit).map(Quantity::getValue).orElse(null));
    values.add(audit.getSubmission().getFiledAt());
    values.add(audit.getSubmission().isSuperseded());
    for (Later later : LATER) {
      Optional<?> value = later.value.apply(results);
      values.add(value.isPresent() ? value.get() : null);
    }
    String rendered = writer.render(values.toArray());
    return () -> writer.print(rendered);
  }

  private static List<Later> withLimit(Figure figure) {
    return List.of(
        new Later(figure.key(), results -> boxed(results.value(figure))),
        new Later(figure.key() + LIMIT, results -> boxed(results.limit(figure))));
  }

  private static Optional<Double> boxed(OptionalDouble number) {
    return number.isPresent() ? Optional.of(number.getAsDouble()) : Optional.empty();
  }

  private static void add(Results results, Figure figure, List<@Nullable Object> values) {
    boolean isKnown = results.get(figure).isKnown();
    values.add(isKnown ? results.value(figure).orElseThrow() : null);
    values.add(isKnown ? results.limit(figure).orElseThrow() : null);
  }

  @Override
  public void finish() {
    writer.finish();
  }

  static Map<String, Object> identity(Audit audit, OptionalInt sourceRow) {
    Map<String, Object> record = new HashMap<>();
    record.put("name", Audits.title(audit));
    record.put("client", audit.getClient());
    record.put("system", audit.getSystem());
    sourceRow.ifPresent(row -> record.put("source_row", row));
    return record;
  }
}
