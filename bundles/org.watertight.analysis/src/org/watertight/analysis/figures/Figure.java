package org.watertight.analysis.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.units.Measure;

/** The one description of each result. Its key is public: scripts depend on it. */
public enum Figure {
  DAYS("days", "Period", Measure.DAYS),

  OWN_SOURCES("own_sources_m3", BalanceItem.OWN_SOURCES),
  IMPORTED("imported_m3", BalanceItem.IMPORTED),
  SYSTEM_INPUT("system_input_m3", BalanceItem.SYSTEM_INPUT),
  EXPORTED("exported_m3", BalanceItem.EXPORTED),
  WATER_SUPPLIED("water_supplied_m3", "Water supplied", Measure.VOLUME),
  BILLED_METERED("billed_metered_m3", BalanceItem.BILLED_METERED),
  BILLED_UNMETERED("billed_unmetered_m3", BalanceItem.BILLED_UNMETERED),
  BILLED("billed_consumption_m3", BalanceItem.BILLED),
  BILLED_AUTHORISED("revenue_water_m3", "Billed authorised", Measure.VOLUME),
  UNBILLED_METERED("unbilled_metered_m3", BalanceItem.UNBILLED_METERED),
  UNBILLED_UNMETERED("unbilled_unmetered_m3", BalanceItem.UNBILLED_UNMETERED),
  UNBILLED("unbilled_authorised_m3", BalanceItem.UNBILLED),
  AUTHORISED("authorised_m3", "Authorised consumption", Measure.VOLUME),
  AUTHORISED_WITHOUT_EXPORTS(
      "authorised_without_exports_m3", "Authorised without exports", Measure.VOLUME),
  NRW("nrw_m3", "Non-revenue water", Measure.VOLUME),
  WATER_LOSSES("water_losses_m3", "Water losses", Measure.VOLUME),
  UNAUTHORISED("unauthorised_m3", BalanceItem.UNAUTHORISED),
  METER_INACCURACIES("meter_inaccuracies_m3", BalanceItem.METER_INACCURACIES),
  DATA_HANDLING("data_handling_m3", BalanceItem.DATA_HANDLING),
  APPARENT_LOSSES("apparent_losses_m3", BalanceItem.APPARENT_LOSSES),
  REAL_LOSSES("real_losses_m3", "Real losses", Measure.VOLUME),

  TRUNK_MAINS("trunk_mains_km", "Trunk mains", Measure.MAINS_LENGTH),
  DISTRIBUTION_MAINS("distribution_mains_km", "Distribution mains", Measure.MAINS_LENGTH),
  ALL_MAINS("all_mains_km", "All mains", Measure.MAINS_LENGTH),
  CONNECTIONS("connections", "Connections", Measure.COUNT),
  ACCOUNTS("accounts", "Accounts", Measure.COUNT),
  DENSITY("connections_per_km", "Connection density", Measure.DENSITY),
  PRIVATE_PIPE("total_private_pipe_km", "Total private pipe", Measure.MAINS_LENGTH),
  PRESSURE("pressure_m", "Average pressure", Measure.PRESSURE),
  TIME_PRESSURISED("time_pressurised_percent", "Time pressurised", Measure.PERCENT),

  UARL_TRUNK("uarl_trunk_m3_per_day", "UARL on trunk mains", Measure.DAILY_VOLUME),
  UARL_MAINS("uarl_mains_m3_per_day", "UARL on distribution mains", Measure.DAILY_VOLUME),
  UARL_CONNECTIONS("uarl_connections_m3_per_day", "UARL on connections", Measure.DAILY_VOLUME),
  UARL_PRIVATE_PIPE("uarl_private_pipe_m3_per_day", "UARL on private pipe", Measure.DAILY_VOLUME),
  UARL("uarl_m3_per_day", "UARL", Measure.DAILY_VOLUME),
  UARL_VOLUME("uarl_m3", "UARL for the period", Measure.VOLUME),
  ILI("ili", "ILI", Measure.RATIO),
  CORRECTED_ILI("corrected_ili", "ILI with small-system factor", Measure.RATIO),
  ALI("ali", "Apparent loss index", Measure.RATIO),
  REAL_PER_CONNECTION(
      "real_l_per_connection_day", "Real losses per connection", Measure.PER_CONNECTION),
  REAL_PER_CONNECTION_PRESSURE(
      "real_l_per_connection_day_m",
      "Real losses per connection and pressure",
      Measure.PER_CONNECTION_PRESSURE),
  REAL_PER_LENGTH("real_l_per_km_day", "Real losses per length of mains", Measure.PER_LENGTH),
  REAL_PER_LENGTH_PRESSURE(
      "real_l_per_km_day_m", "Real losses per length and pressure", Measure.PER_LENGTH_PRESSURE),
  APPARENT_PER_ACCOUNT(
      "apparent_l_per_account_day", "Apparent losses per account", Measure.PER_ACCOUNT),
  APPARENT_PER_CONNECTION(
      "apparent_l_per_connection_day", "Apparent losses per connection", Measure.PER_CONNECTION),
  LOSSES_PER_CONNECTION(
      "losses_l_per_connection_day", "Water losses per connection", Measure.PER_CONNECTION),
  LOSSES_PER_LENGTH("losses_l_per_km_day", "Water losses per length of mains", Measure.PER_LENGTH),
  USE_PER_HEAD("use_l_per_head_day", "Authorised use per head", Measure.PER_HEAD),
  TARGET("target_m3", "Target real losses", Measure.VOLUME),
  POTENTIAL_SAVING("potential_saving_m3", "Potential saving", Measure.VOLUME),

  NRW_PERCENT("nrw_percent", "NRW of system input", Measure.PERCENT),
  NRW_PERCENT_OF_SUPPLIED("nrw_percent_of_supplied", "NRW of water supplied", Measure.PERCENT),
  LOSSES_PERCENT("water_losses_percent", "Water losses of system input", Measure.PERCENT),
  UNBILLED_PERCENT("unbilled_percent", "Unbilled use of system input", Measure.PERCENT),
  APPARENT_PERCENT("apparent_percent", "Apparent losses of system input", Measure.PERCENT),
  REAL_PERCENT("real_percent", "Real losses of system input", Measure.PERCENT),
  UNBILLED_VALUE("unbilled_value", "Value of unbilled use", Measure.MONEY),
  APPARENT_VALUE("apparent_value", "Value of apparent losses", Measure.MONEY),
  REAL_VALUE("real_value", "Value of real losses", Measure.MONEY),
  NRW_VALUE("nrw_value", "Value of NRW", Measure.MONEY),
  UNBILLED_VALUE_PERCENT("unbilled_value_percent", "Unbilled use of running cost", Measure.PERCENT),
  APPARENT_VALUE_PERCENT(
      "apparent_value_percent", "Apparent losses of running cost", Measure.PERCENT),
  REAL_VALUE_PERCENT("real_value_percent", "Real losses of running cost", Measure.PERCENT),
  NRW_VALUE_PERCENT("nrw_value_percent", "NRW of running cost", Measure.PERCENT),

  ICF("icf", "ICF", Measure.RATIO),
  BACKGROUND("background_m3", "Background leakage", Measure.VOLUME),
  REPORTED("reported_m3", "Reported bursts", Measure.VOLUME),
  UNREPORTED("unreported_m3", "Unreported bursts", Measure.VOLUME),
  STORAGE("storage_m3", "Storage losses", Measure.VOLUME),
  COMPONENT_REAL_LOSSES("component_real_losses_m3", "Bottom-up real losses", Measure.VOLUME),
  HIDDEN_LOSSES("hidden_losses_m3", "Hidden losses", Measure.VOLUME),
  CLOSING_ICF("closing_icf", "ICF that closes the gap", Measure.RATIO),
  COMBINED_REAL_LOSSES("combined_real_losses_m3", "Combined real losses", Measure.VOLUME),
  ZONE_LEAKAGE("zone_leakage_m3", "Leakage of the zones", Measure.VOLUME),
  ZONE_COVERAGE("zone_coverage_percent", "Connections in the zones", Measure.PERCENT),
  NIGHT_REAL_LOSSES("night_flow_real_losses_m3", "Real losses by night flow", Measure.VOLUME),
  NIGHT_ICF("night_flow_icf", "ICF from night flow after repairs", Measure.RATIO),
  RATE_OF_RISE("rate_of_rise_m3_per_day", "Rate of rise in a year", Measure.DAILY_VOLUME),
  ECONOMIC_INTERVAL("economic_interval_days", "Economic survey interval", Measure.DAYS),
  SURVEY_BUDGET("survey_budget", "Survey budget a year", Measure.MONEY),
  ECONOMIC_UNREPORTED("economic_unreported_m3", "Economic unreported losses", Measure.VOLUME),
  ECONOMIC_LEVEL("economic_level_m3", "Economic level of leakage", Measure.VOLUME),
  PLAN_SAVING("plan_saving_m3", "Saving a year by the action plan", Measure.VOLUME);

  private final String key;
  private final String label;
  private final Measure measure;
  private final @Nullable BalanceItem item;

  Figure(String key, String label, Measure measure) {
    this.key = key;
    this.label = label;
    this.measure = measure;
    item = null;
  }

  Figure(String key, BalanceItem item) {
    this.key = key;
    this.item = item;
    label = item.label();
    measure = Measure.VOLUME;
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** AWWA takes its percentages of water supplied. */
  public String label(Audit audit) {
    return Audits.isAwwa(audit) && measure == Measure.PERCENT
        ? label.replace("system input", "water supplied")
        : label;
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
