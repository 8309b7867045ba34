package org.watertight.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;

/** A column that the audit table may have, and where its cells go in an audit. */
sealed interface Column {
  List<Column> ALL =
      Stream.concat(
              Stream.of(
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
                  single("target factor", Field.TARGET_FACTOR),
                  single("icf", Field.ICF),
                  single("background n1", Field.BACKGROUND_N1),
                  single("burst n1", Field.BURST_N1),
                  inRow("storage losses", Literals.AUDIT__STORAGE_LEAKS, Field.STORAGE_VOLUME)),
              bursts())
          .toList();

  String name();

  /** Text, a date or a choice. */
  record Plain(String name, EAttribute attribute) implements Column {}

  /** The rules to calculate by. */
  record Convention(String name) implements Column {}

  /** A field of the audit itself, or of the one row that a table gives to a list or to its part. */
  record Numeric(String name, Optional<EReference> list, Optional<NetworkPart> part, Field field)
      implements Column {}

  private static Column single(String name, Field field) {
    return new Numeric(name, Optional.empty(), Optional.empty(), field);
  }

  private static Column inRow(String name, EReference list, Field field) {
    return new Numeric(name, Optional.of(list), Optional.empty(), field);
  }

  private static Column item(String name, BalanceItem item) {
    return inRow(name, item.feature(), Field.ROW_VOLUME);
  }

  /** Such as "unreported private pipe flow". */
  private static Stream<Column> bursts() {
    List<Column> columns = new ArrayList<>();
    for (EReference list :
        List.of(Literals.AUDIT__REPORTED_BURSTS, Literals.AUDIT__UNREPORTED_BURSTS)) {
      for (NetworkPart part :
          List.of(NetworkPart.MAINS, NetworkPart.CONNECTIONS, NetworkPart.PRIVATE_PIPES)) {
        String start =
            list.getName().replace("Bursts", " ")
                + switch (part) {
                  case CONNECTIONS -> "connection";
                  case PRIVATE_PIPES -> "private pipe";
                  default -> "mains";
                };
        columns.add(
            new Numeric(
                start + " bursts", Optional.of(list), Optional.of(part), Field.BURST_COUNT));
        columns.add(
            new Numeric(start + " flow", Optional.of(list), Optional.of(part), Field.BURST_FLOW));
        columns.add(
            new Numeric(
                start + " duration", Optional.of(list), Optional.of(part), Field.BURST_DURATION));
      }
    }
    return columns.stream();
  }
}
