package org.watertight.analysis.figures;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;

/** The one description of each result. Its key is public: scripts depend on it. */
public enum Figure {
  DAYS("days", Measure.DAYS),

  OWN_SOURCES("own_sources_m3", BalanceItem.OWN_SOURCES),
  IMPORTED("imported_m3", BalanceItem.IMPORTED),
  SYSTEM_INPUT("system_input_m3", BalanceItem.SYSTEM_INPUT),
  EXPORTED("exported_m3", BalanceItem.EXPORTED),
  WATER_SUPPLIED("water_supplied_m3", Measure.VOLUME),
  BILLED_METERED("billed_metered_m3", BalanceItem.BILLED_METERED),
  BILLED_UNMETERED("billed_unmetered_m3", BalanceItem.BILLED_UNMETERED),
  BILLED("billed_consumption_m3", BalanceItem.BILLED),
  BILLED_AUTHORISED("revenue_water_m3", Measure.VOLUME),
  UNBILLED_METERED("unbilled_metered_m3", BalanceItem.UNBILLED_METERED),
  UNBILLED_UNMETERED("unbilled_unmetered_m3", BalanceItem.UNBILLED_UNMETERED),
  UNBILLED("unbilled_authorised_m3", BalanceItem.UNBILLED),
  AUTHORISED("authorised_m3", Measure.VOLUME),
  AUTHORISED_WITHOUT_EXPORTS("authorised_without_exports_m3", Measure.VOLUME),
  NRW("nrw_m3", Measure.VOLUME),
  WATER_LOSSES("water_losses_m3", Measure.VOLUME),
  UNAUTHORISED("unauthorised_m3", BalanceItem.UNAUTHORISED),
  METER_INACCURACIES("meter_inaccuracies_m3", BalanceItem.METER_INACCURACIES),
  DATA_HANDLING("data_handling_m3", BalanceItem.DATA_HANDLING),
  APPARENT_LOSSES("apparent_losses_m3", BalanceItem.APPARENT_LOSSES),
  REAL_LOSSES("real_losses_m3", Measure.VOLUME),

  TRUNK_MAINS("trunk_mains_km", Measure.MAINS_LENGTH),
  DISTRIBUTION_MAINS("distribution_mains_km", Measure.MAINS_LENGTH),
  ALL_MAINS("all_mains_km", Measure.MAINS_LENGTH),
  CONNECTIONS("connections", Measure.COUNT),
  ACCOUNTS("accounts", Measure.COUNT),
  DENSITY("connections_per_km", Measure.DENSITY),
  PRIVATE_PIPE("total_private_pipe_km", Measure.MAINS_LENGTH),
  PRESSURE("pressure_m", Measure.PRESSURE),
  TIME_PRESSURISED("time_pressurised_percent", Measure.PERCENT),

  UARL_TRUNK("uarl_trunk_m3_per_day", Measure.DAILY_VOLUME),
  UARL_MAINS("uarl_mains_m3_per_day", Measure.DAILY_VOLUME),
  UARL_CONNECTIONS("uarl_connections_m3_per_day", Measure.DAILY_VOLUME),
  UARL_PRIVATE_PIPE("uarl_private_pipe_m3_per_day", Measure.DAILY_VOLUME),
  UARL("uarl_m3_per_day", Measure.DAILY_VOLUME),
  UARL_VOLUME("uarl_m3", Measure.VOLUME),
  ILI("ili", Measure.RATIO),
  CORRECTED_ILI("corrected_ili", Measure.RATIO),
  ALI("ali", Measure.RATIO),
  REAL_PER_CONNECTION("real_l_per_connection_day", Measure.PER_CONNECTION),
  REAL_PER_CONNECTION_PRESSURE("real_l_per_connection_day_m", Measure.PER_CONNECTION_PRESSURE),
  REAL_PER_LENGTH("real_l_per_km_day", Measure.PER_LENGTH),
  REAL_PER_LENGTH_PRESSURE("real_l_per_km_day_m", Measure.PER_LENGTH_PRESSURE),
  APPARENT_PER_ACCOUNT("apparent_l_per_account_day", Measure.PER_ACCOUNT),
  APPARENT_PER_CONNECTION("apparent_l_per_connection_day", Measure.PER_CONNECTION),
  LOSSES_PER_CONNECTION("losses_l_per_connection_day", Measure.PER_CONNECTION),
  LOSSES_PER_LENGTH("losses_l_per_km_day", Measure.PER_LENGTH),
  USE_PER_HEAD("use_l_per_head_day", Measure.PER_HEAD),
  TARGET("target_m3", Measure.VOLUME),
  POTENTIAL_SAVING("potential_saving_m3", Measure.VOLUME),

  NRW_PERCENT("nrw_percent", Measure.PERCENT),
  NRW_PERCENT_OF_SUPPLIED("nrw_percent_of_supplied", Measure.PERCENT),
  LOSSES_PERCENT("water_losses_percent", Measure.PERCENT),
  UNBILLED_PERCENT("unbilled_percent", Measure.PERCENT),
  APPARENT_PERCENT("apparent_percent", Measure.PERCENT),
  REAL_PERCENT("real_percent", Measure.PERCENT),
  UNBILLED_VALUE("unbilled_value", Measure.MONEY),
  APPARENT_VALUE("apparent_value", Measure.MONEY),
  REAL_VALUE("real_value", Measure.MONEY),
  NRW_VALUE("nrw_value", Measure.MONEY),
  UNBILLED_VALUE_PERCENT("unbilled_value_percent", Measure.PERCENT),
  APPARENT_VALUE_PERCENT("apparent_value_percent", Measure.PERCENT),
  REAL_VALUE_PERCENT("real_value_percent", Measure.PERCENT),
  NRW_VALUE_PERCENT("nrw_value_percent", Measure.PERCENT),

  ICF("icf", Measure.RATIO),
  BACKGROUND("background_m3", Measure.VOLUME),
  REPORTED("reported_m3", Measure.VOLUME),
  UNREPORTED("unreported_m3", Measure.VOLUME),
  STORAGE("storage_m3", Measure.VOLUME),
  COMPONENT_REAL_LOSSES("component_real_losses_m3", Measure.VOLUME),
  HIDDEN_LOSSES("hidden_losses_m3", Measure.VOLUME),
  CLOSING_ICF("closing_icf", Measure.RATIO),
  COMBINED_REAL_LOSSES("combined_real_losses_m3", Measure.VOLUME),
  ZONE_LEAKAGE("zone_leakage_m3", Measure.VOLUME),
  ZONE_COVERAGE("zone_coverage_percent", Measure.PERCENT),
  NIGHT_REAL_LOSSES("night_flow_real_losses_m3", Measure.VOLUME),
  NIGHT_ICF("night_flow_icf", Measure.RATIO),
  RATE_OF_RISE("rate_of_rise_m3_per_day", Measure.DAILY_VOLUME),
  ECONOMIC_INTERVAL("economic_interval_days", Measure.DAYS),
  SURVEY_BUDGET("survey_budget", Measure.MONEY),
  ECONOMIC_UNREPORTED("economic_unreported_m3", Measure.VOLUME),
  ECONOMIC_LEVEL("economic_level_m3", Measure.VOLUME),
  PLAN_SAVING("plan_saving_m3", Measure.VOLUME);

  private static final Set<Figure> SHARES_OF_INPUT =
      EnumSet.of(NRW_PERCENT, LOSSES_PERCENT, UNBILLED_PERCENT, APPARENT_PERCENT, REAL_PERCENT);

  private final String key;
  private final String labelKey;
  private final Supplier<String> lateLabel = this::label;
  private final Measure measure;
  private final @Nullable BalanceItem item;

  Figure(String key, Measure measure) {
    this.key = key;
    labelKey = Labels.key("figures.figure", this);
    this.measure = measure;
    item = null;
  }

  Figure(String key, BalanceItem item) {
    this.key = key;
    this.item = item;
    labelKey = item.labelKey();
    measure = Measure.VOLUME;
  }

  public String key() {
    return key;
  }

  public String label() {
    return Labels.text(labelKey);
  }

  /** AWWA takes its percentages of water supplied. */
  public String label(Audit audit) {
    return Audits.isAwwa(audit) && SHARES_OF_INPUT.contains(this)
        ? Labels.text(labelKey + ".awwa")
        : label();
  }

  /** The same, for a derivation to ask later. Nothing is made for it but under AWWA's rules. */
  Supplier<String> labelIn(Audit audit) {
    return Audits.isAwwa(audit) ? () -> label(audit) : lateLabel;
  }

  String labelKey() {
    return labelKey;
  }

  /** Whether this is the figure as it was entered, so that a derivation need not name it twice. */
  boolean isEnteredAt(Place place) {
    return switch (this) {
      case DAYS -> place.isAllOf(Literals.AUDIT__DAYS);
      case TRUNK_MAINS -> place.isAllOf(Literals.AUDIT__TRUNK_MAINS);
      case DISTRIBUTION_MAINS -> place.isAllOf(Literals.AUDIT__DISTRIBUTION_MAINS);
      case CONNECTIONS -> place.isAllOf(Field.CONNECTIONS.feature());
      case ACCOUNTS -> place.isAllOf(Field.ACCOUNTS.feature());
      case PRESSURE -> place.isAllOf(Literals.AUDIT__PRESSURE);
      case TIME_PRESSURISED -> place.isAllOf(Literals.AUDIT__TIME_PRESSURISED);
      case ICF -> place.isAllOf(Literals.AUDIT__ICF);
      case RATE_OF_RISE -> place.isAllOf(Literals.AUDIT__RATE_OF_RISE);
      default -> item != null && place.isAllOf(item.feature());
    };
  }

  public Measure measure() {
    return measure;
  }

  /** The rows that this figure totals, if it is an item that can be entered. */
  public Optional<BalanceItem> item() {
    return Optional.ofNullable(item);
  }

  /** The figures that this total is made of; none for any other. */
  public List<Figure> parts() {
    return item().stream()
        .flatMap(total -> total.parts().stream())
        .flatMap(part -> Arrays.stream(values()).filter(figure -> figure.item == part))
        .toList();
  }
}
