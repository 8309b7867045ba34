package org.watertight.exchange.audits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.watertight.exchange.columns.Column;
import org.watertight.exchange.columns.Heading;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/**
 * What a column of the consultant's own table holds, in the terms of the audit table.
 *
 * @param column a name from {@link #columns}, or empty for a column to pass over
 * @param unit one of {@link #units}, or empty while none is chosen
 */
public record Meaning(String column, String unit) {
  public static final Meaning NONE = new Meaning("", "");
  private static final String LIMIT = " error";
  private static final Pattern RAW = Pattern.compile("\\b(raw|untreated|brut[aeo]s?|cruda)\\b");
  private static final Pattern LIMIT_WORDS =
      Pattern.compile("±|\\+/-|\\b(error|limit|uncertainty|confidence)\\b");

  /** Each column's usual other names. The first that fits wins, so the narrower come first. */
  private static final List<Map.Entry<String, Pattern>> NAMES =
      """
      =\\b(ili|nrw|uarl|carl|non.?revenue|real loss(?!.*cost)|per (conn|km|mile|capita|head|day)|density|total loss)|^water loss|/ ?(d|day)\\b
      period start=\\b(start|from|begin|first day)
      period end=\\b(end|last day|until)\\b|^to$
      calendar year=^(audit |reporting |calendar )?year$
      days=^(no\\.? of |number of )?days|^period$
      running cost=(running|operating|annual|total).*(cost|budget)|opex
      real loss cost=(production|marginal|variable|purchase|real loss).*(cost|price)
      apparent loss cost=tariff|retail|selling|apparent.*cost
      meter under-registration=under.?reg|meter.*(inaccura|error).*%
      meter inaccuracies=meter.*(inaccura|loss)
      unauthorised=unauthori[sz]ed|theft|illegal
      data handling=data.*(handling|error)|billing error
      apparent share=(apparent|commercial).*(%|share)
      apparent losses=apparent|commercial loss
      unbilled unmetered=(un|non.?)billed.*(un|non.?)me(ter|asur)|flushing|fire ?fighting
      unbilled metered=(un|non.?)billed.*me(ter|asur)
      unbilled authorised=(un|non.?)billed
      billed unmetered=(un|non.?)me(ter|asur)ed|flat.?rate
      billed metered=me(ter|asur)ed
      billed authorised=billed|sales|sold|revenue water
      exported=export|bulk sale
      imported=import|purchase|bought
      own sources=own source|abstract|produc
      system input=input|\\bsiv\\b|suppl(y|ied)\\b
      trunk mains=trunk(?!.*press)|transmission
      private pipe=private|service (pipe|line)
      reported mains bursts=bursts|breaks
      mains=mains?\\b|network length|pipe length|length
      connections=connection|\\bconns?\\b|services
      accounts=account|customers
      population=population|\\bpop\\b|people
      time pressurised=pressuri[sz]ed|continuity
      pressure=pressure|\\b(azp|aop)\\b
      client=client|utility|supplier|municipality|undertaking|company|authority|council
      system=system|town|zone|scheme|network|\\bdma\\b|city
      name=^(audit|title)( name)?$
      note=note|comment|remark"""
          .lines()
          .map(
              line ->
                  Map.entry(
                      line.substring(0, line.indexOf('=')),
                      Pattern.compile(line.substring(line.indexOf('=') + 1))))
          .toList();

  /** Every name that a column can be given. Limits come last. */
  public static List<String> columns() {
    return Stream.concat(
            Column.ALL.stream().map(Column::name),
            Column.ALL.stream()
                .filter(Column.Numeric.class::isInstance)
                .map(column -> column.name() + LIMIT))
        .toList();
  }

  /** A column's name in the user's language. In English it is the name itself. */
  public static String label(String column) {
    if (Labels.language() == Language.en) {
      return column;
    }
    boolean isLimit = column.endsWith(LIMIT);
    String label =
        ColumnNames.label(
            Column.named(isLimit ? column.substring(0, column.length() - LIMIT.length()) : column));
    return isLimit ? Labels.text("exchange.column.limit", label) : label;
  }

  /** The meaning that a heading of the audit table has. */
  public static Meaning of(String heading) {
    return Heading.of(heading).map(Meaning::of).orElse(NONE);
  }

  /** A meaning for each column, from its title. None is proposed twice, and no unit is guessed. */
  public static List<Meaning> propose(Table table) {
    List<Meaning> meanings = new ArrayList<>(table.titles().stream().map(Meaning::of).toList());
    Set<Integer> contested = contested(table).keySet();
    for (int i = 0; i < meanings.size(); i++) {
      if (meanings.get(i).column.isEmpty() && !contested.contains(i)) {
        Meaning guess =
            guess(
                table.titles().get(i), holdsNumbers(table, i), i == 0 ? NONE : meanings.get(i - 1));
        if (meanings.stream().noneMatch(other -> other.column.equals(guess.column))) {
          meanings.set(i, guess);
        }
      }
      // The title has a factor such as "thousands", and this column has no unit that could express
      // it.
      if (meanings.get(i).units().isEmpty() && isScaled(table.titles().get(i))) {
        meanings.set(i, NONE);
      }
    }
    return meanings;
  }

  /**
   * The columns of figures whose titles suggest the same meaning as another's, with that meaning.
   * Only the user can choose.
   */
  public static Map<Integer, String> contested(Table table) {
    List<String> titles = table.titles();
    Set<String> named = titles.stream().map(title -> of(title).column).collect(Collectors.toSet());
    Map<Integer, String> guesses = new TreeMap<>();
    for (int i = 0; i < titles.size(); i++) {
      String column =
          of(titles.get(i)).column.isEmpty()
              ? guess(titles.get(i), holdsNumbers(table, i), NONE).column
              : "";
      if (!column.isEmpty()
          && !named.contains(column)
          && !column.endsWith(LIMIT)
          && Column.named(column) instanceof Column.Numeric) {
        guesses.put(i, column);
      }
    }
    List<String> all = List.copyOf(guesses.values());
    guesses.values().removeIf(column -> Collections.frequency(all, column) == 1);
    return guesses;
  }

  /** This column under the title, with the unit that the title gives for it. */
  public static Meaning under(String column, String title) {
    var bare = new Meaning(column, "");
    List<String> words = List.of(Texts.tidy(title).split("[ ,_()\\[\\]]+"));
    // Longest first, so that "million m3" is not taken for "m3".
    Stream<String> endings =
        IntStream.range(0, words.size())
            .mapToObj(from -> String.join(" ", words.subList(from, words.size())));

    String bracketed = Heading.unitIn(title);
    return Stream.concat(
            Stream.of(bracketed, bracketed.replaceFirst("(?i) ?(/|per ) ?(a|yr?|year|annum)$", "")),
            isScaled(title) || !bracketed.isEmpty() ? Stream.empty() : endings)
        .map(text -> of(column + " [" + text + "]"))
        .filter(meaning -> !meaning.unit.isEmpty() && !meaning.needsUnit())
        .findFirst()
        .orElse(
            bare.units().contains("%") && bare.units().size() == 2
                ? new Meaning(column, "%")
                : bare);
  }

  /** The units to choose from; none for a column that takes none. */
  public List<String> units() {
    return Heading.of(column).map(Heading::units).orElse(List.of());
  }

  public boolean needsUnit() {
    return unit.isEmpty() && !units().isEmpty();
  }

  /** As the header of an audit table would have it. */
  public String heading() {
    return unit.isEmpty() ? column : column + " [" + unit + "]";
  }

  private static boolean isScaled(String title) {
    return Texts.fold(title)
        .matches(".*(000|10.?[36]|thousand|million|/ ?(d|day|month)\\b|per (day|month)).*");
  }

  private static Meaning of(Heading heading) {
    String unit;
    try {
      unit =
          heading.isFraction() ? Heading.FRACTION : Heading.spell(heading.unit(ReadOptions.NONE));
    } catch (UnreadableException open) {
      unit = "";
    }
    return new Meaning(heading.column().name() + (heading.isLimit() ? LIMIT : ""), unit);
  }

  private static Meaning guess(String title, boolean holdsNumbers, Meaning before) {
    Optional<Meaning> translated = translated(title, holdsNumbers);
    if (translated.isPresent()) {
      return translated.get();
    }
    String words = Texts.fold(title).replace('_', ' ');
    String name =
        words.replaceAll(" ?[(\\[].*", "").length() < 12
                && !words.contains("%")
                && !words.contains("/d")
            ? words.replaceAll(" ?[(\\[].*", "")
            : words;
    String column =
        NAMES.stream()
            .filter(entry -> entry.getValue().matcher(name).find())
            .map(Map.Entry::getKey)
            .filter(
                found ->
                    holdsNumbers
                        || found.isEmpty()
                        || !(Column.named(found) instanceof Column.Numeric))
            .findFirst()
            .orElse("");
    if (LIMIT_WORDS.matcher(words).find() && !column.matches("meter .*|data handling")) {
      String limit = (column.isEmpty() ? before.column : column) + LIMIT;
      return columns().contains(limit) ? new Meaning(limit, "%") : NONE;
    }
    // Raw water that is traded before treatment never enters the network.
    boolean isRawTrade = column.matches("exported|imported") && RAW.matcher(words).find();
    return column.isEmpty() || isRawTrade ? NONE : under(column, title);
  }

  /** The whole title must be the name, but for its unit. */
  private static Optional<Meaning> translated(String title, boolean holdsNumbers) {
    String name = Texts.tidy(title).replaceAll(" ?[(\\[].*", "");
    Function<String, Optional<Meaning>> named =
        text ->
            ColumnNames.find(text)
                .filter(
                    column ->
                        !isScaled(title) && (holdsNumbers || !(column instanceof Column.Numeric)))
                .map(column -> under(column.name(), title));
    return named
        .apply(name)
        .or(
            () ->
                named
                    .apply(name.replaceFirst("[ _][^ _]+$", ""))
                    .filter(meaning -> !meaning.unit.isEmpty() && !meaning.unit.equals("%")));
  }

  /** "Supply zone" names no volume, if its cells are words. */
  private static boolean holdsNumbers(Table table, int index) {
    List<String> cells =
        table.lines().stream().limit(50).flatMap(line -> line.given(index).stream()).toList();
    return 2 * cells.stream().filter(text -> text.matches("\\W{0,2}\\d.*")).count() >= cells.size();
  }
}
