package org.watertight.exchange;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;

/** A column that the audit table may have, and where its cells go in an audit. */
sealed interface Column {
  List<Column> ALL =
      List.of(
          new Plain("name", Literals.AUDIT__NAME),
          new Plain("client", Literals.AUDIT__CLIENT),
          new Plain("system", Literals.AUDIT__SYSTEM),
          new Plain("currency", Literals.AUDIT__CURRENCY),
          new Plain("note", Literals.AUDIT__NOTE),
          new Plain("country class", Literals.AUDIT__COUNTRY_CLASS),
          new Plain("period start", Literals.AUDIT__PERIOD_START),
          new Plain("period end", Literals.AUDIT__PERIOD_END),
          new Convention("convention"),
          single("days", Field.PERIOD_DAYS),
          item("system input", BalanceItem.SYSTEM_INPUT),
          item("own sources", BalanceItem.OWN_SOURCES),
          item("imported", BalanceItem.IMPORTED),
          item("exported", BalanceItem.EXPORTED),
          item("billed authorised", BalanceItem.BILLED),
          item("billed metered", BalanceItem.BILLED_METERED),
          item("billed unmetered", BalanceItem.BILLED_UNMETERED),
          item("unbilled authorised", BalanceItem.UNBILLED),
          item("unbilled metered", BalanceItem.UNBILLED_METERED),
          item("unbilled unmetered", BalanceItem.UNBILLED_UNMETERED),
          item("apparent losses", BalanceItem.APPARENT_LOSSES),
          item("unauthorised", BalanceItem.UNAUTHORISED),
          item("meter inaccuracies", BalanceItem.METER_INACCURACIES),
          item("data handling", BalanceItem.DATA_HANDLING),
          single("meter under-registration", Field.UNDER_REGISTRATION),
          single("apparent share", Field.APPARENT_SHARE),
          inRow("mains", Literals.AUDIT__DISTRIBUTION_MAINS, Field.LENGTH),
          inRow("trunk mains", Literals.AUDIT__TRUNK_MAINS, Field.LENGTH),
          inRow("connections", Literals.AUDIT__CONNECTIONS, Field.CONNECTIONS),
          inRow("accounts", Literals.AUDIT__CONNECTIONS, Field.ACCOUNTS),
          single("private pipe", Field.PRIVATE_PIPE),
          single("population", Field.POPULATION),
          single("pressure", Field.AVERAGE_PRESSURE),
          single("trunk pressure", Field.TRUNK_PRESSURE),
          single("time pressurised", Field.TIME_PRESSURISED),
          single("trunk time pressurised", Field.TRUNK_TIME_PRESSURISED),
          single("real loss cost", Field.REAL_LOSS_COST),
          single("apparent loss cost", Field.APPARENT_LOSS_COST),
          single("running cost", Field.RUNNING_COST),
          single("target factor", Field.TARGET_FACTOR));

  String name();

  /** Text, a date or a choice. */
  record Plain(String name, EAttribute attribute) implements Column {}

  /** The rules to calculate by. */
  record Convention(String name) implements Column {}

  /** A field of the audit itself, or of the one row that a table gives to a list. */
  record Numeric(String name, Optional<EReference> list, Field field) implements Column {}

  private static Column single(String name, Field field) {
    return new Numeric(name, Optional.empty(), field);
  }

  private static Column inRow(String name, EReference list, Field field) {
    return new Numeric(name, Optional.of(list), field);
  }

  private static Column item(String name, BalanceItem item) {
    return inRow(name, item.feature(), Field.ROW_VOLUME);
  }
}
