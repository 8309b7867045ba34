package org.watertight.ui.forms;

import java.util.List;
import org.watertight.analysis.figures.Figure;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;
import org.watertight.ui.entry.ChoiceEntry;
import org.watertight.ui.entry.Entry;
import org.watertight.ui.entry.NumberEntry;
import org.watertight.ui.entry.PlainEntry;

/** The pages that take an audit's inputs. A new input is one more line here. */
public final class InputForms {
  private static final String NOT_GIVEN = "Not given";

  public static final Form UNDERTAKING =
      new Form(
          "Undertaking",
          Group.fields(
              "Audit",
              new PlainEntry(
                  Literals.AUDIT__NAME,
                  "Name",
                  "The audit's title, in the navigator and on its report."),
              new PlainEntry(
                  Literals.AUDIT__CLIENT,
                  "Client",
                  "The water undertaking. The navigator groups audits by it."),
              new PlainEntry(
                  Literals.AUDIT__SYSTEM,
                  "System",
                  "The town or network, if the undertaking has several."),
              new ChoiceEntry(
                  Literals.AUDIT__COUNTRY_CLASS,
                  "Country class",
                  "Decides where the World Bank's ILI bands break.",
                  NOT_GIVEN,
                  "Developed",
                  "Developing"),
              new PlainEntry(
                  Literals.AUDIT__CURRENCY,
                  "Currency",
                  "A code or a sign for the costs. Nothing is converted."),
              new PlainEntry(
                  Literals.AUDIT__NOTE,
                  "Note",
                  "Printed on the report: sources, credits or reservations.")),
          Group.of("Period", (parent, draft, guide) -> new YearPicker(parent, draft)),
          Group.fields(
              "",
              new PlainEntry(
                  Literals.AUDIT__PERIOD_START,
                  "First day",
                  "Any date, such as 2024-07-01 or 1 July 2024."),
              new PlainEntry(Literals.AUDIT__PERIOD_END, "Last day", "This day is included."),
              new NumberEntry(Field.PERIOD_DAYS)),
          Group.fields(
              "Contact",
              new PlainEntry(
                  Literals.AUDIT__CONTACT_NAME, "Contact name", "Who supplied the figures."),
              new PlainEntry(Literals.AUDIT__CONTACT_ADDRESS, "Address", "Their postal address."),
              new PlainEntry(
                  Literals.AUDIT__CONTACT_PHONE, "Telephone", "Their telephone or fax numbers."),
              new PlainEntry(Literals.AUDIT__CONTACT_EMAIL, "E-mail", "Their e-mail address.")));

  private static final Form PRESSURE =
      new Form(
          "Pressure",
          Group.fields("Distribution system", Field.AVERAGE_PRESSURE, Field.TIME_PRESSURISED),
          Group.rows(
              "Pressure zones: their means fill the two fields above, where those are blank",
              Literals.AUDIT__ZONES,
              Columns.ZONES,
              RowDetails::zonePressure),
          Group.fields("Trunk mains", Field.TRUNK_PRESSURE, Field.TRUNK_TIME_PRESSURISED),
          Group.figures("Results", Figure.PRESSURE, Figure.TIME_PRESSURISED));

  private static final Form NETWORK =
      new Form(
          "Network",
          Group.rows(
              "Distribution mains",
              Literals.AUDIT__DISTRIBUTION_MAINS,
              Columns.MAINS,
              RowDetails::none),
          Group.rows("Trunk mains", Literals.AUDIT__TRUNK_MAINS, Columns.MAINS, RowDetails::none),
          Group.rows(
              "Connections and accounts: type them, or let the last three columns give them",
              Literals.AUDIT__CONNECTIONS,
              Columns.CONNECTIONS,
              RowDetails::none),
          Group.fields("Customers", Field.PRIVATE_PIPE, Field.POPULATION),
          Group.figures(
              "Results",
              Figure.DISTRIBUTION_MAINS,
              Figure.TRUNK_MAINS,
              Figure.ALL_MAINS,
              Figure.CONNECTIONS,
              Figure.ACCOUNTS,
              Figure.DENSITY,
              Figure.PRIVATE_PIPE));

  private static final Form INPUT =
      new Form(
          "Input",
          total(BalanceItem.SYSTEM_INPUT, Columns.SOURCE),
          item(BalanceItem.OWN_SOURCES, Columns.SOURCE),
          item(BalanceItem.IMPORTED, Columns.transfer()),
          item(BalanceItem.EXPORTED, Columns.transfer()),
          Group.figures(
              "Results",
              Figure.OWN_SOURCES,
              Figure.IMPORTED,
              Figure.SYSTEM_INPUT,
              Figure.EXPORTED,
              Figure.WATER_SUPPLIED));

  private static final Form BILLED =
      new Form(
          "Billed",
          total(BalanceItem.BILLED, Columns.UNMETERED),
          item(BalanceItem.BILLED_METERED, Columns.BILLED_METERED),
          item(BalanceItem.BILLED_UNMETERED, Columns.UNMETERED),
          Group.figures(
              "Results",
              Figure.BILLED_METERED,
              Figure.BILLED_UNMETERED,
              Figure.BILLED,
              Figure.BILLED_AUTHORISED,
              Figure.NRW));

  private static final Form UNBILLED =
      new Form(
          "Unbilled",
          total(BalanceItem.UNBILLED, Columns.PLAIN),
          item(BalanceItem.UNBILLED_METERED, Columns.UNBILLED_METERED),
          item(BalanceItem.UNBILLED_UNMETERED, Columns.UNMETERED),
          Group.figures(
              "Results",
              Figure.UNBILLED_METERED,
              Figure.UNBILLED_UNMETERED,
              Figure.UNBILLED,
              Figure.AUTHORISED,
              Figure.WATER_LOSSES));

  private static final Form APPARENT =
      new Form(
          "Apparent",
          Group.fields(
              "Apparent losses",
              new ChoiceEntry(
                  Literals.AUDIT__APPARENT_METHOD,
                  "Method",
                  "What you entered for another method is kept, but not used.",
                  "Item by item",
                  "A share of water losses",
                  "A share from the look-up table",
                  "Flat-rate area, from sewer return")),
          total(BalanceItem.APPARENT_LOSSES, Columns.PLAIN).when(ApparentMethod.ITEMISED),
          item(BalanceItem.UNAUTHORISED, Columns.PLAIN).when(ApparentMethod.ITEMISED),
          Group.fields(
                  "Customer meters: a row on the Billed or Unbilled page may have its own figure",
                  Field.UNDER_REGISTRATION)
              .when(ApparentMethod.ITEMISED),
          Group.rows(
                  "Meter inaccuracies as a volume, in place of under-registration",
                  BalanceItem.METER_INACCURACIES.feature(),
                  Columns.PLAIN,
                  RowDetails::readings)
              .folded()
              .when(ApparentMethod.ITEMISED),
          item(BalanceItem.DATA_HANDLING, Columns.PLAIN).when(ApparentMethod.ITEMISED),
          Group.fields("Share", Field.APPARENT_SHARE).when(ApparentMethod.SHARE),
          Group.fields(
                  "Ratings, whose scores add up to a share of water losses",
                  new ChoiceEntry(
                      Literals.AUDIT__ILLEGAL_CONNECTIONS,
                      "Illegal connections",
                      "Scores 2, 4, 6, 8 or 10%.",
                      NOT_GIVEN,
                      "Very low",
                      "Low",
                      "Average",
                      "High",
                      "Very high"),
                  new ChoiceEntry(
                      Literals.AUDIT__METER_AGE,
                      "Meter age",
                      "Scores 2, 4 or 8% in good water, and 4, 8 or 10% in poor.",
                      NOT_GIVEN,
                      "Under 5 years",
                      "5 to 10 years",
                      "Over 10 years"),
                  new ChoiceEntry(
                      Literals.AUDIT__WATER_QUALITY,
                      "Water quality",
                      "Poor water wears meters out sooner.",
                      NOT_GIVEN,
                      "Good",
                      "Poor"),
                  new ChoiceEntry(
                      Literals.AUDIT__DATA_TRANSFER,
                      "Data transfer",
                      "From meter to bill. Scores 2, 5 or 8%.",
                      NOT_GIVEN,
                      "Good",
                      "Average",
                      "Poor"))
              .when(ApparentMethod.LOOK_UP),
          Group.fields(
                  "What was really used, less what was billed, is the apparent loss",
                  Field.SEWER_RETURN,
                  Field.IRRIGATION)
              .when(ApparentMethod.FLAT_RATE),
          Group.figures(
                  "Parts", Figure.UNAUTHORISED, Figure.METER_INACCURACIES, Figure.DATA_HANDLING)
              .when(ApparentMethod.ITEMISED),
          Group.figures(
              "Results", Figure.WATER_LOSSES, Figure.APPARENT_LOSSES, Figure.REAL_LOSSES));

  private static final Form COSTS =
      new Form(
          "Costs",
          Group.fields(
              "Costs",
              new NumberEntry(Field.REAL_LOSS_COST),
              new NumberEntry(Field.APPARENT_LOSS_COST),
              new NumberEntry(Field.RUNNING_COST),
              new ChoiceEntry(
                  Literals.AUDIT__APPARENT_AT_PRODUCTION_COST,
                  "Value apparent losses at",
                  "Production cost suits areas where billing would only cut demand.",
                  "Selling price",
                  "Production cost")),
          Group.fields("Target", Field.TARGET_FACTOR, Field.UARL_CORRECTION),
          Group.figures(
              "Results",
              Figure.UNBILLED_VALUE,
              Figure.APPARENT_VALUE,
              Figure.REAL_VALUE,
              Figure.NRW_VALUE,
              Figure.NRW_VALUE_PERCENT,
              Figure.TARGET,
              Figure.POTENTIAL_SAVING));

  public static final List<Form> ALL =
      List.of(UNDERTAKING, PRESSURE, NETWORK, INPUT, BILLED, UNBILLED, APPARENT, COSTS);

  private InputForms() {}

  private static Group item(BalanceItem item, List<Entry> columns) {
    return Group.rows(item.label(), item.feature(), columns, RowDetails::readings);
  }

  private static Group total(BalanceItem item, List<Entry> columns) {
    return Group.rows(
            item.label() + " as a total, where the parts are not known",
            item.feature(),
            columns,
            RowDetails::readings)
        .folded();
  }
}
