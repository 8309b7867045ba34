package org.watertight.exchange.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.watertight.analysis.rules.Rules;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.BurstClass;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.audit.IcfMethod;
import org.watertight.model.audit.IndicatorSet;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.BalanceItem;
import org.watertight.model.inputs.Field;

/** A column that the audit table may have, and where its cells go in an audit. */
public sealed interface Column {
  List<Column> ALL =
      Stream.of(
              List.of(
                  new Plain("name", Literals.AUDIT__NAME),
                  new Plain("client", Literals.AUDIT__CLIENT),
                  new Plain("system", Literals.AUDIT__SYSTEM),
                  conventions(),
                  new Choice(
                      "country class",
                      Literals.AUDIT__COUNTRY_CLASS,
                      new Answer(CountryClass.NOT_GIVEN, ""),
                      new Answer(
                          CountryClass.DEVELOPED, "developed|desarrollado|développé|desenvolvido"),
                      new Answer(
                          CountryClass.DEVELOPING,
                          "developing|en desarrollo|en développement|em desenvolvimento")),
                  new Plain("period start", Literals.AUDIT__PERIOD_START),
                  new Plain("period end", Literals.AUDIT__PERIOD_END),
                  new CalendarYear("calendar year"),
                  single("days", Field.PERIOD_DAYS)),
              source("system input", BalanceItem.SYSTEM_INPUT),
              source("own sources", BalanceItem.OWN_SOURCES),
              source("imported", BalanceItem.IMPORTED),
              source("exported", BalanceItem.EXPORTED),
              List.of(
                  item("billed authorised", BalanceItem.BILLED),
                  item("billed metered", BalanceItem.BILLED_METERED),
                  item("billed unmetered", BalanceItem.BILLED_UNMETERED),
                  item("unbilled authorised", BalanceItem.UNBILLED),
                  item("unbilled metered", BalanceItem.UNBILLED_METERED),
                  item("unbilled unmetered", BalanceItem.UNBILLED_UNMETERED),
                  single("unbilled unmetered share", Field.UNBILLED_UNMETERED_SHARE),
                  item("apparent losses", BalanceItem.APPARENT_LOSSES),
                  item("unauthorised", BalanceItem.UNAUTHORISED),
                  single("unauthorised share", Field.UNAUTHORISED_SHARE),
                  item("meter inaccuracies", BalanceItem.METER_INACCURACIES),
                  item("data handling", BalanceItem.DATA_HANDLING),
                  single("data handling share", Field.DATA_HANDLING_SHARE),
                  single("meter under-registration", Field.UNDER_REGISTRATION),
                  single("apparent share", Field.APPARENT_SHARE),
                  inRow("mains", Literals.PIPE_NETWORK__DISTRIBUTION_MAINS, Field.LENGTH),
                  inRow("trunk mains", Literals.PIPE_NETWORK__TRUNK_MAINS, Field.LENGTH),
                  inRow("connections", Literals.PIPE_NETWORK__CONNECTIONS, Field.CONNECTIONS),
                  inRow("accounts", Literals.PIPE_NETWORK__CONNECTIONS, Field.ACCOUNTS),
                  single("private pipe", Field.PRIVATE_PIPE),
                  new Choice(
                      "meters at kerb",
                      Literals.PIPE_NETWORK__METERS_BEYOND_KERB,
                      new Answer(false, "yes|true|sí|oui|sim"),
                      new Answer(true, "no|false|non|não")),
                  single("population", Field.POPULATION),
                  single("pressure", Field.AVERAGE_PRESSURE),
                  single("trunk pressure", Field.TRUNK_PRESSURE),
                  single("time pressurised", Field.TIME_PRESSURISED),
                  single("trunk time pressurised", Field.TRUNK_TIME_PRESSURISED),
                  new Plain("currency", Literals.AUDIT__CURRENCY),
                  single("real loss cost", Field.REAL_LOSS_COST),
                  single("apparent loss cost", Field.APPARENT_LOSS_COST),
                  single("unbilled use cost", Field.UNBILLED_COST),
                  single("running cost", Field.RUNNING_COST),
                  single("discount rate", Field.DISCOUNT_RATE),
                  single("horizon", Field.HORIZON),
                  new Choice(
                      "real losses valued at",
                      Literals.AWWA_INPUTS__REAL_AT_RETAIL_COST,
                      new Answer(false, "production"),
                      new Answer(true, "retail")),
                  new Choice(
                      "apparent losses valued at",
                      Literals.COSTS__APPARENT_AT_PRODUCTION_COST,
                      new Answer(false, "retail"),
                      new Answer(true, "production")),
                  single("target factor", Field.TARGET_FACTOR),
                  single("small-system factor", Field.UARL_CORRECTION),
                  single("icf", Field.ICF),
                  new Choice(
                      "icf method",
                      Literals.COMPONENT_INPUTS__ICF_METHOD,
                      new Answer(IcfMethod.TYPED, "typed"),
                      new Answer(IcfMethod.NIGHT_FLOW, "night flow"),
                      new Answer(IcfMethod.EQUAL_TO_ILI, "ili"),
                      new Answer(IcfMethod.MIDWAY, "midway")),
                  new Choice(
                      "assumed limits",
                      Literals.ASSUMPTIONS__ASSUMED_LIMITS,
                      new Answer(false, "no|false|non|não"),
                      new Answer(true, "yes|true|sí|oui|sim")),
                  new Choice(
                      "burst flows",
                      Literals.ASSUMPTIONS__BURST_FLOWS,
                      new Answer(BurstFlows.REFERENCE, "reference"),
                      new Answer(BurstFlows.BY_SIZE, "by size")),
                  single("mains background", Field.MAINS_BACKGROUND),
                  single("connection background", Field.CONNECTION_BACKGROUND),
                  single("private pipe background", Field.PRIVATE_PIPE_BACKGROUND),
                  single("background n1", Field.BACKGROUND_N1),
                  single("burst n1", Field.BURST_N1),
                  single("survey interval", Field.SURVEY_INTERVAL),
                  inRow(
                      "storage losses",
                      Literals.COMPONENT_INPUTS__STORAGE_LEAKS,
                      Field.STORAGE_VOLUME)),
              bursts(),
              GradedInput.VALUES.stream()
                  .map(input -> new Graded(words(input.getName()) + " grade", input))
                  .toList(),
              List.of(
                  single("validity score", Field.VALIDITY_SCORE),
                  new Choice(
                      "awwa defaults",
                      Literals.AWWA_INPUTS__AWWA_DEFAULTS,
                      new Answer(AwwaDefaults.V5, "v5|5"),
                      new Answer(AwwaDefaults.V6, "v6|6")),
                  new Plain("filing id", Literals.SUBMISSION__FILING_ID),
                  new Plain("filed at", Literals.SUBMISSION__FILED_AT),
                  new Choice(
                      "superseded",
                      Literals.SUBMISSION__SUPERSEDED,
                      new Answer(false, "no|false"),
                      new Answer(true, "yes|true")),
                  new Plain("contact name", Literals.CONTACT__CONTACT_NAME),
                  new Plain("contact address", Literals.CONTACT__CONTACT_ADDRESS),
                  new Plain("contact phone", Literals.CONTACT__CONTACT_PHONE),
                  new Plain("contact email", Literals.CONTACT__CONTACT_EMAIL),
                  new Plain("note", Literals.AUDIT__NOTE),
                  new Choice(
                      "indicator set",
                      Literals.NATIONAL_INPUTS__INDICATOR_SET,
                      new Answer(IndicatorSet.NONE, "|none"),
                      new Answer(IndicatorSet.SNIS, "snis"),
                      new Answer(IndicatorSet.SISPEA, "sispea")),
                  single("invoiced", Field.INVOICED),
                  single("mains last year", Field.MAINS_LAST_YEAR),
                  single("connections last year", Field.CONNECTIONS_LAST_YEAR),
                  new Choice(
                      "water stressed",
                      Literals.NATIONAL_INPUTS__WATER_STRESSED,
                      new Answer(false, "no|false|non|não"),
                      new Answer(true, "yes|true|sí|oui|sim")),
                  new Plain("owner", Literals.REVIEW_RECORD__OWNER),
                  new Plain("reviewer", Literals.REVIEW_RECORD__REVIEWER),
                  new Plain("due", Literals.REVIEW_RECORD__DUE)))
          .<Column>flatMap(List::stream)
          .toList();

  String name();

  /** Text, a date or a moment. */
  record Plain(String name, EAttribute attribute) implements Column {
    public boolean isText() {
      return attribute.getEType() == EcorePackage.Literals.ESTRING;
    }
  }

  /** A value, and the word for it. Other spellings may follow the first, each after a bar. */
  record Answer(Object value, String words) {}

  /** One of a few words. */
  record Choice(String name, EAttribute attribute, List<Answer> answers) implements Column {
    Choice(String name, EAttribute attribute, Answer... answers) {
      this(name, attribute, List.of(answers));
    }

    public List<?> values() {
      return answers.stream().map(Answer::value).toList();
    }

    List<String> words() {
      return answers.stream().map(Answer::words).toList();
    }

    public List<String> spellings() {
      return words().stream().map(word -> word.split("\\|")[0]).toList();
    }
  }

  /** A year that stands for its first and last day. */
  record CalendarYear(String name) implements Column {}

  /** An AWWA data grade. */
  record Graded(String name, GradedInput input) implements Column {}

  /** A field of the audit itself, or of the one row that a table gives to a list or to its part. */
  record Numeric(String name, Optional<EReference> list, Optional<NetworkPart> part, Field field)
      implements Column {
    /** The objects that have this field now. */
    public List<EObject> owners(Audit audit) {
      if (list.isEmpty()) {
        return List.of(audit);
      }
      List<EObject> owners = new ArrayList<>(1);
      for (Row row : Audits.rows(audit, list.get())) {
        if (part.isEmpty() || ((BurstClass) row).getPart() == part.get()) {
          owners.add(row);
        }
      }
      return owners;
    }
  }

  static Column named(String name) {
    return ALL.stream().filter(column -> column.name().equals(name)).findFirst().orElseThrow();
  }

  /**
   * The conventions as a choice. A table may name each by its key or by the key's first word, such
   * as "awwa".
   */
  private static Column conventions() {
    return new Choice(
        "convention",
        Literals.AUDIT__CONVENTION,
        Convention.VALUES.stream()
            .map(
                convention ->
                    new Answer(
                        convention, Rules.of(convention).key().replaceFirst("(\\w+)-.*", "$0|$1")))
            .toList());
  }

  private static Column single(String name, Field field) {
    return new Numeric(name, Optional.empty(), Optional.empty(), field);
  }

  private static Column inRow(String name, EReference list, Field field) {
    return new Numeric(name, Optional.of(list), Optional.empty(), field);
  }

  private static Column item(String name, BalanceItem item) {
    return inRow(name, item.feature(), Field.ROW_VOLUME);
  }

  private static List<Column> source(String name, BalanceItem item) {
    return List.of(
        item(name, item), inRow(name + " adjustment", item.feature(), Field.ROW_CORRECTION));
  }

  private static String words(String camelCase) {
    return camelCase.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** Such as "unreported private pipe flow". */
  private static List<Column> bursts() {
    List<Column> columns = new ArrayList<>();
    for (EReference list :
        List.of(
            Literals.COMPONENT_INPUTS__REPORTED_BURSTS,
            Literals.COMPONENT_INPUTS__UNREPORTED_BURSTS)) {
      for (NetworkPart part : NetworkPart.VALUES) {
        String start =
            list.getName().replace("Bursts", " ")
                + words(part.getName()).replaceFirst("(?<!main)s$", "");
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
    return columns;
  }
}
