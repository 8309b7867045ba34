package org.watertight.analysis.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.units.Measure;

/** The one description of each result. Its key is public: scripts depend on it. */
public enum Figure {
  DAYS("days", Measure.DAYS, Group.PERIOD, InSum.FORMULA),

  OWN_SOURCES("own_sources_m3", BalanceItem.OWN_SOURCES, Group.BALANCE, InSum.FORMULA),
  IMPORTED("imported_m3", BalanceItem.IMPORTED, Group.BALANCE, InSum.FORMULA),
  SYSTEM_INPUT("system_input_m3", BalanceItem.SYSTEM_INPUT, Group.BALANCE, InSum.FORMULA),
  EXPORTED("exported_m3", BalanceItem.EXPORTED, Group.BALANCE, InSum.FORMULA),
  WATER_SUPPLIED("water_supplied_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),
  BILLED_METERED("billed_metered_m3", BalanceItem.BILLED_METERED, Group.BALANCE, InSum.FORMULA),
  BILLED_UNMETERED(
      "billed_unmetered_m3", BalanceItem.BILLED_UNMETERED, Group.BALANCE, InSum.FORMULA),
  BILLED("billed_consumption_m3", BalanceItem.BILLED, Group.BALANCE, InSum.EVERY_PART),
  BILLED_AUTHORISED("revenue_water_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),
  UNBILLED_METERED(
      "unbilled_metered_m3", BalanceItem.UNBILLED_METERED, Group.BALANCE, InSum.FORMULA),
  UNBILLED_UNMETERED(
      "unbilled_unmetered_m3", BalanceItem.UNBILLED_UNMETERED, Group.BALANCE, InSum.FORMULA),
  UNBILLED("unbilled_authorised_m3", BalanceItem.UNBILLED, Group.BALANCE, InSum.PARTS_GIVEN),
  AUTHORISED("authorised_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),
  AUTHORISED_WITHOUT_EXPORTS(
      "authorised_without_exports_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),
  NRW("nrw_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),
  WATER_LOSSES("water_losses_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),
  UNAUTHORISED("unauthorised_m3", BalanceItem.UNAUTHORISED, Group.BALANCE, InSum.FORMULA),
  METER_INACCURACIES(
      "meter_inaccuracies_m3", BalanceItem.METER_INACCURACIES, Group.BALANCE, InSum.FORMULA),
  DATA_HANDLING("data_handling_m3", BalanceItem.DATA_HANDLING, Group.BALANCE, InSum.FORMULA),
  APPARENT_LOSSES(
      "apparent_losses_m3", BalanceItem.APPARENT_LOSSES, Group.BALANCE, InSum.PARTS_GIVEN),
  REAL_LOSSES("real_losses_m3", Measure.VOLUME, Group.BALANCE, InSum.FORMULA),

  TRUNK_MAINS("trunk_mains_km", Measure.MAINS_LENGTH, Group.NETWORK, InSum.PARTS_GIVEN),
  DISTRIBUTION_MAINS(
      "distribution_mains_km", Measure.MAINS_LENGTH, Group.NETWORK, InSum.EVERY_PART),
  ALL_MAINS("all_mains_km", Measure.MAINS_LENGTH, Group.NETWORK, InSum.EVERY_PART),
  CONNECTIONS("connections", Measure.COUNT, Group.NETWORK, InSum.EVERY_PART),
  ACCOUNTS("accounts", Measure.COUNT, Group.NETWORK, InSum.EVERY_PART),
  DENSITY("connections_per_km", Measure.DENSITY, Group.NETWORK, InSum.FORMULA),
  PRIVATE_PIPE("total_private_pipe_km", Measure.MAINS_LENGTH, Group.NETWORK, InSum.PARTS_GIVEN),
  PRESSURE("pressure_m", Measure.PRESSURE, Group.NETWORK, InSum.FORMULA),
  TIME_PRESSURISED("time_pressurised_percent", Measure.PERCENT, Group.NETWORK, InSum.FORMULA),

  UARL_TRUNK("uarl_trunk_m3_per_day", Measure.DAILY_VOLUME, Group.INDICATORS, InSum.FORMULA),
  UARL_MAINS("uarl_mains_m3_per_day", Measure.DAILY_VOLUME, Group.INDICATORS, InSum.FORMULA),
  UARL_CONNECTIONS(
      "uarl_connections_m3_per_day", Measure.DAILY_VOLUME, Group.INDICATORS, InSum.FORMULA),
  UARL_PRIVATE_PIPE(
      "uarl_private_pipe_m3_per_day", Measure.DAILY_VOLUME, Group.INDICATORS, InSum.FORMULA),
  UARL("uarl_m3_per_day", Measure.DAILY_VOLUME, Group.INDICATORS, InSum.FORMULA),
  UARL_VOLUME("uarl_m3", Measure.VOLUME, Group.INDICATORS, InSum.FORMULA),
  ILI("ili", Measure.RATIO, Group.INDICATORS, InSum.FORMULA),
  CORRECTED_ILI("corrected_ili", Measure.RATIO, Group.INDICATORS, InSum.FORMULA),
  ALI("ali", Measure.RATIO, Group.INDICATORS, InSum.FORMULA),
  REAL_PER_CONNECTION(
      "real_l_per_connection_day", Measure.PER_CONNECTION, Group.INDICATORS, InSum.FORMULA),
  REAL_PER_CONNECTION_PRESSURE(
      "real_l_per_connection_day_m",
      Measure.PER_CONNECTION_PRESSURE,
      Group.INDICATORS,
      InSum.FORMULA),
  REAL_PER_LENGTH("real_l_per_km_day", Measure.PER_LENGTH, Group.INDICATORS, InSum.FORMULA),
  REAL_PER_LENGTH_PRESSURE(
      "real_l_per_km_day_m", Measure.PER_LENGTH_PRESSURE, Group.INDICATORS, InSum.FORMULA),
  APPARENT_PER_ACCOUNT(
      "apparent_l_per_account_day", Measure.PER_ACCOUNT, Group.INDICATORS, InSum.FORMULA),
  APPARENT_PER_CONNECTION(
      "apparent_l_per_connection_day", Measure.PER_CONNECTION, Group.INDICATORS, InSum.FORMULA),
  LOSSES_PER_CONNECTION(
      "losses_l_per_connection_day", Measure.PER_CONNECTION, Group.INDICATORS, InSum.FORMULA),
  LOSSES_PER_LENGTH("losses_l_per_km_day", Measure.PER_LENGTH, Group.INDICATORS, InSum.FORMULA),
  USE_PER_HEAD("use_l_per_head_day", Measure.PER_HEAD, Group.INDICATORS, InSum.FORMULA),
  TARGET("target_m3", Measure.VOLUME, Group.INDICATORS, InSum.FORMULA),
  POTENTIAL_SAVING("potential_saving_m3", Measure.VOLUME, Group.INDICATORS, InSum.FORMULA),

  NRW_PERCENT("nrw_percent", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  NRW_PERCENT_OF_SUPPLIED(
      "nrw_percent_of_supplied", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  LOSSES_PERCENT("water_losses_percent", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  UNBILLED_PERCENT("unbilled_percent", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  APPARENT_PERCENT("apparent_percent", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  REAL_PERCENT("real_percent", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  UNBILLED_VALUE("unbilled_value", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  APPARENT_VALUE("apparent_value", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  REAL_VALUE("real_value", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  NRW_VALUE("nrw_value", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  UNBILLED_VALUE_PERCENT("unbilled_value_percent", Measure.PERCENT, Group.MONEY, InSum.FORMULA),
  APPARENT_VALUE_PERCENT("apparent_value_percent", Measure.PERCENT, Group.MONEY, InSum.FORMULA),
  REAL_VALUE_PERCENT("real_value_percent", Measure.PERCENT, Group.MONEY, InSum.FORMULA),
  NRW_VALUE_PERCENT("nrw_value_percent", Measure.PERCENT, Group.MONEY, InSum.FORMULA),

  ICF("icf", Measure.RATIO, Group.COMPONENTS, InSum.NONE),
  BACKGROUND("background_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  REPORTED("reported_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  UNREPORTED("unreported_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  STORAGE("storage_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  COMPONENT_REAL_LOSSES(
      "component_real_losses_m3", Measure.VOLUME, Group.COMPONENTS, InSum.EVERY_PART),
  HIDDEN_LOSSES("hidden_losses_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  CLOSING_ICF("closing_icf", Measure.RATIO, Group.COMPONENTS, InSum.NONE),
  COMBINED_REAL_LOSSES("combined_real_losses_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  RECONCILED_REAL_LOSSES(
      "reconciled_real_losses_m3", Measure.VOLUME, Group.COMPONENTS, InSum.FORMULA),
  ZONE_LEAKAGE("zone_leakage_m3", Measure.VOLUME, Group.NIGHT, InSum.NONE),
  ZONE_COVERAGE("zone_coverage_percent", Measure.PERCENT, Group.NIGHT, InSum.NONE),
  NIGHT_REAL_LOSSES("night_flow_real_losses_m3", Measure.VOLUME, Group.NIGHT, InSum.NONE),
  NIGHT_ICF("night_flow_icf", Measure.RATIO, Group.NIGHT, InSum.NONE),
  RATE_OF_RISE("rate_of_rise_m3_per_day", Measure.DAILY_VOLUME, Group.ACTION, InSum.NONE),
  ECONOMIC_INTERVAL("economic_interval_days", Measure.DAYS, Group.ACTION, InSum.NONE),
  SURVEY_BUDGET("survey_budget", Measure.MONEY, Group.ACTION, InSum.NONE),
  ECONOMIC_UNREPORTED("economic_unreported_m3", Measure.VOLUME, Group.ACTION, InSum.NONE),
  ECONOMIC_LEVEL("economic_level_m3", Measure.VOLUME, Group.ACTION, InSum.NONE),
  PLAN_SAVING("plan_saving_m3", Measure.VOLUME, Group.ACTION, InSum.NONE),
  PLAN_NPV("plan_npv", Measure.MONEY, Group.ACTION, InSum.NONE),
  PLAN_CAPITAL("plan_capital", Measure.MONEY, Group.ACTION, InSum.NONE),

  LOSSES_PER_CONNECTION_YEAR(
      "losses_m3_per_connection_year", Measure.SMALL_VOLUME, Group.INDICATORS, InSum.FORMULA),
  APPARENT_PER_CONNECTION_YEAR(
      "apparent_m3_per_connection_year", Measure.SMALL_VOLUME, Group.INDICATORS, InSum.FORMULA),
  UNBILLED_PERCENT_OF_SUPPLIED(
      "unbilled_percent_of_supplied", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  UNAUTHORISED_PERCENT_OF_SUPPLIED(
      "unauthorised_percent_of_supplied", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  METER_ERROR_PERCENT(
      "meter_error_percent_of_registered", Measure.PERCENT, Group.INDICATORS, InSum.FORMULA),
  LOSS_COST_RATE("loss_cost_rate", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  REAL_COST_RATE("real_loss_cost_rate", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  APPARENT_COST_RATE("apparent_loss_cost_rate", Measure.MONEY, Group.MONEY, InSum.FORMULA),
  DOMESTIC("domestic_m3", Measure.VOLUME, Group.CUSTOMERS, InSum.EVERY_PART),
  NON_DOMESTIC("non_domestic_m3", Measure.VOLUME, Group.CUSTOMERS, InSum.EVERY_PART),
  DOMESTIC_PER_HEAD("domestic_l_per_head_day", Measure.PER_HEAD, Group.CUSTOMERS, InSum.NONE),
  VALIDITY("calculated_validity_score", Measure.COUNT, Group.VALIDITY, InSum.NONE),
  SNIS_IN049("snis_in049", Measure.PERCENT, Group.NATIONAL, InSum.FORMULA),
  SNIS_IN013("snis_in013", Measure.PERCENT, Group.NATIONAL, InSum.FORMULA),
  SNIS_IN050("snis_in050", Measure.LINEAR_INDEX, Group.NATIONAL, InSum.FORMULA),
  SNIS_IN051("snis_in051", Measure.PER_CONNECTION, Group.NATIONAL, InSum.FORMULA),
  SISPEA_P104_3("sispea_p104_3", Measure.PERCENT, Group.NATIONAL, InSum.FORMULA),
  SISPEA_P105_3("sispea_p105_3", Measure.LINEAR_INDEX, Group.NATIONAL, InSum.FORMULA),
  SISPEA_P106_3("sispea_p106_3", Measure.LINEAR_INDEX, Group.NATIONAL, InSum.FORMULA),
  SISPEA_CONSUMPTION_INDEX(
      "sispea_consumption_index", Measure.LINEAR_INDEX, Group.NATIONAL, InSum.FORMULA),
  SISPEA_LEAST_EFFICIENCY(
      "sispea_least_efficiency", Measure.PERCENT, Group.NATIONAL, InSum.FORMULA);

  /** What a figure is about. */
  public enum Group {
    PERIOD,
    BALANCE,
    NETWORK,
    INDICATORS,
    MONEY,
    COMPONENTS,
    NIGHT,
    ACTION,
    CUSTOMERS,
    VALIDITY,
    NATIONAL
  }

  /** How an audit that adds up others gets the figure. */
  public enum InSum {
    /** It is added up, and is not known unless every part has it. */
    EVERY_PART,
    /** It is added up over the parts that have it. */
    PARTS_GIVEN,
    /** It has a formula of its own, which the class {@code Sum} must apply. */
    FORMULA,
    /** The figure describes a single network, so a sum has none. */
    NONE
  }

  private final String key;
  private final String labelKey;
  private final Supplier<String> lateLabel = this::label;
  private final Group group;
  private final InSum inSum;
  private final Measure measure;
  private final @Nullable BalanceItem item;

  Figure(String key, Measure measure, Group group, InSum inSum) {
    this.group = group;
    this.inSum = inSum;
    this.key = key;
    labelKey = Labels.key("figures.figure", this);
    this.measure = measure;
    item = null;
  }

  Figure(String key, BalanceItem item, Group group, InSum inSum) {
    this.group = group;
    this.inSum = inSum;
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

  /** The label, for a derivation to ask for only if it is shown. */
  Supplier<String> lateLabel() {
    return lateLabel;
  }

  public Group group() {
    return group;
  }

  public InSum inSum() {
    return inSum;
  }

  public String labelKey() {
    return labelKey;
  }

  /** Whether this is the figure as it was entered, so that a derivation need not name it twice. */
  boolean isEnteredAt(Place place) {
    return switch (this) {
      case DAYS -> place.isAllOf(Literals.AUDIT__DAYS);
      case TRUNK_MAINS -> place.isAllOf(Literals.PIPE_NETWORK__TRUNK_MAINS);
      case DISTRIBUTION_MAINS -> place.isAllOf(Literals.PIPE_NETWORK__DISTRIBUTION_MAINS);
      case CONNECTIONS -> place.isAllOf(Field.CONNECTIONS.feature());
      case ACCOUNTS -> place.isAllOf(Field.ACCOUNTS.feature());
      case PRESSURE -> place.isAllOf(Literals.PRESSURES__PRESSURE);
      case TIME_PRESSURISED -> place.isAllOf(Literals.PRESSURES__TIME_PRESSURISED);
      case ICF -> place.isAllOf(Literals.COMPONENT_INPUTS__ICF);
      case RATE_OF_RISE -> place.isAllOf(Literals.ACTION_INPUTS__RATE_OF_RISE);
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
