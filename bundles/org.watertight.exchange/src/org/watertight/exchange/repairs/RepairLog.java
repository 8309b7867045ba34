package org.watertight.exchange.repairs;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.exchange.importing.Columns;
import org.watertight.exchange.table.Arrangements;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.Table;
import org.watertight.exchange.table.TableFile;
import org.watertight.labels.Labels;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.Texts;
import org.watertight.model.text.UnreadableException;

/** A utility's list of repairs, in whatever layout it keeps. */
public final class RepairLog {
  /**
   * The title of a column of pipes' ids, in a log or a register, as {@link Columns#words} gives it.
   */
  public static final String PIPE_ID =
      "(pipe|main|asset|link|tuberia|tramo|conduite|troncon|trecho) ?(id|no\\.?|number|ref|code|#)$|^(id|codigo|code)( d[eou]l?)? (tuberia|tramo|conduite|troncon|trecho)";

  private static final Pattern WITHDRAWN =
      Pattern.compile("cancel|duplica|reject|anulad|rechazad|annule|doublon|rejete|rejeitad");
  private static final int MOST_VALUES = 40;
  private static final String IBERIAN_DATE = "fecha|^data[ _]";
  private static final String ANY_DATE = "date|datum|" + IBERIAN_DATE;
  private static final String ENDING =
      "(?<!\\p{L})(end|fin|fim|ende|final)(?!\\p{L})|enddate|finish|clos(ed|ing|ure)|resolv|cierre|conclus|t[eé]rmino|cl[oô]ture";

  /** Dates and sizes that are not those of the burst and its pipe. */
  private static final Pattern OF_SOMETHING_ELSE =
      Pattern.compile(
          "install|\\blaid\\b|\\bbuilt\\b|\\bdue\\b|target|planned|crew|gang|team|\\bhole\\b|excavat|trench");

  /**
   * No network has a median diameter above this, so larger sizes that are titled cm are really in
   * mm.
   */
  private static final double WIDEST_MEDIAN_CM = 60;

  private static final Map<NetworkPart, Pattern> PART_WORDS = new LinkedHashMap<>();

  private static final Pattern NOT_THE_NETWORK =
      Pattern.compile(
          "sewer|storm|drain|reservoir|tank"
              + "|alcantarill|saneamiento|desague|deposito|tanque"
              + "|egout|assainissement|pluvial"
              + "|esgoto|reservatorio");

  // English, Spanish, French and Portuguese, without accents. The first part that fits wins.
  static {
    know(
        NetworkPart.TRUNK_MAINS,
        "trunk|transmission|bulk",
        "conduccion|aduccion|aductora|troncal",
        "adduction",
        "adutora|aducao");
    know(
        NetworkPart.PRIVATE_PIPES,
        "private|customer|supply pipe",
        "privad[ao]|intradomicil",
        "\\bprivee?s?\\b|privati[fv]|apres compteur",
        "ramal interno");
    know(
        NetworkPart.FITTINGS,
        "fitting|valve|hydrant|meter|stop.?(tap|cock)",
        "accesorio|valvula|hidrante|ventosa|medidor|contador",
        "accessoire|vanne|poteau|bouche|ventouse|compteur",
        "acessorio|registro|hidrometro|cavalete");
    know(
        NetworkPart.CONNECTIONS,
        "service|connection|communication",
        "acometida|conexion|domiciliari|arranque",
        "branchement",
        "ligac(ao|oes)|\\brama(l|is)\\b");
    know(
        NetworkPart.MAINS,
        "\\b(water)?mains?\\b|distribution",
        "tuberia|\\bred\\b|matriz|distribucion",
        "conduite|canalisation|reseau",
        "\\bredes?\\b|tubulac|distribuicao");
  }

  private final Table table;

  RepairLog(Table table) {
    this.table = table;
  }

  /** One log for each sheet that could be one. */
  static List<RepairLog> sheets(TableFile file, ReadOptions options) throws UnreadableException {
    List<RepairLog> logs =
        file.sheets(options).stream()
            .flatMap(sheet -> Table.of(file.name(), sheet, RepairLog::isColumn).stream())
            .map(RepairLog::new)
            .toList();
    if (logs.isEmpty()) {
      throw new UnreadableException(Labels.text("exchange.log.no-header"));
    }
    List<RepairLog> dated =
        logs.stream()
            .filter(log -> log.columns().size() > 1 && !log.likelyDateColumn().isEmpty())
            .toList();
    return dated.isEmpty() ? logs : dated;
  }

  /**
   * Any names may head a log's columns. So none is known, and its header is the first row with the
   * most words.
   */
  static boolean isColumn(String title) {
    return false;
  }

  /** The file's one log. The progress is told the share read so far, and may throw to cancel. */
  public static RepairLog read(Path path, ReadOptions options, DoubleConsumer progress)
      throws IOException, UnreadableException {
    List<RepairLog> logs =
        sheets(TableFile.read(path, options, RepairLog::isColumn, progress), options);
    if (logs.size() > 1) {
      throw new UnreadableException(
          Labels.text(
              "exchange.log.several-sheets",
              TableFile.names(logs.stream().map(log -> log.table.grid()).toList())));
    }
    return logs.getFirst();
  }

  /** Empty for a text file. */
  public String sheet() {
    return table.grid().name();
  }

  public List<String> columns() {
    return table.titles();
  }

  /** The values of a column that has only a few, such as a status; else none. */
  public List<String> values(String column) {
    int index = find(column);
    // Filters ignore case, so "Done" and "done" are one value.
    Set<String> seen = new HashSet<>();
    List<String> values =
        index < 0
            ? List.of()
            : table.lines().stream()
                .map(line -> line.text(index))
                .distinct()
                .filter(value -> seen.add(Texts.fold(value)))
                .limit(MOST_VALUES + 1)
                .toList();
    return values.size() > MOST_VALUES ? List.of() : Texts.sorted(values, Function.identity());
  }

  public String likelyDateColumn() {
    return likely("incident|report|notif|found|occur|signal[eé]", "date|when")
        .or(() -> likely("incident|report|notif|found|occur|signal[eé]", "time"))
        .or(() -> likely("^(?!.*(repair|fix|" + ENDING + ")).*(break|burst|fail|leak)", "date"))
        .or(() -> likely("start|begin|open|in[ií]cio|d[eé]but|apertura", ANY_DATE))
        .or(() -> likely("^(?!.*(" + ENDING + "))", "date|when|^reported( on| at)?$"))
        .or(() -> likely("aviso|report|notif|inciden|detec|ocorr|abertura", IBERIAN_DATE))
        .or(() -> likely("", "fecha|date|datum|^data( d[aeo] |$)"))
        .orElse("");
  }

  public String likelyRepairedColumn() {
    return likely("repaired|completed|fixed|repair.?date|date.?(of.?)?repair", "")
        .or(() -> likely("(?<!p)r[eé]par[aéeo]|arreglo|conserto", ANY_DATE))
        .or(() -> likely(ENDING, ANY_DATE + "|time|^(closed|resolved|finished)( on| at)?$"))
        .filter(column -> !column.equals(likelyDateColumn()))
        .orElse("");
  }

  public String likelyStatusColumn() {
    return columns().stream()
        .filter(
            column ->
                Texts.fold(column).matches(".*(status|state|estado|statut|état|situação).*")
                    && !values(column).isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Whether a status says that the order was no repair. */
  public static boolean isWithdrawn(String status) {
    return WITHDRAWN.matcher(Texts.plain(status)).find();
  }

  public String likelyPipeColumn() {
    var columns = new Columns(table);
    return columns.title(columns.find(PIPE_ID, "^pipe$"));
  }

  public String likelyMaterialColumn() {
    var columns = new Columns(table);
    return columns.title(
        columns.find(column -> !columns.isTitled(column, "new|repair|used|cost"), "materia"));
  }

  public String likelySizeColumn() {
    return likely("", "di[aáâ]m|\\bdia\\b|calibre|\\bdn\\b")
        .or(() -> likely("", "size"))
        .or(() -> likely("pipe|main", "\\b(mm|inch(es)?)\\b|\\(in\\)"))
        .orElse("");
  }

  /** The first column named like one, in which most rows name a part of a network. */
  public String likelyPartColumn() {
    return columns().stream()
        .filter(
            column ->
                Texts.fold(column)
                    .matches(
                        ".*(type|part|asset|kind|component|category|tipo|elemento|élément|ouvrage|cat[eé]gor[ií][ae]).*"))
        .filter(
            column -> {
              int index = find(column);
              Set<String> parts =
                  values(column).stream()
                      .filter(value -> part(value).isPresent())
                      .map(Texts::fold)
                      .collect(Collectors.toSet());
              return !parts.isEmpty()
                  && 2
                          * table.lines().stream()
                              .filter(line -> parts.contains(Texts.fold(line.text(index))))
                              .count()
                      > table.lines().size();
            })
        .findFirst()
        .orElse("");
  }

  /**
   * The unit that the column's title gives, or else mm. A title that says cm is believed only if
   * the sizes are then possible.
   */
  public SizeUnit likelySizeUnit(String column) {
    SizeUnit titled = SizeUnit.inTitle(column).orElse(SizeUnit.mm);
    if (titled != SizeUnit.cm) {
      return titled;
    }
    int index = find(column);
    double[] sizes =
        table.lines().stream()
            .limit(1000)
            .flatMap(line -> NumberReader.POINT.tryRead(line.text(index)).stream())
            .mapToDouble(BigDecimal::doubleValue)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length > 0 && sizes[sizes.length / 2] > WIDEST_MEDIAN_CM ? SizeUnit.mm : titled;
  }

  public LogSummary summarise(LogRecipe recipe, DoubleConsumer progress)
      throws UnreadableException {
    return summarise(recipe, repair -> {}, progress);
  }

  /**
   * @param counted is told each repair that counts
   */
  LogSummary summarise(LogRecipe recipe, Consumer<LogTally.Repair> counted, DoubleConsumer progress)
      throws UnreadableException {
    // Any names may head a log, so a second header shows by having some of the first one's.
    Set<String> titles = columns().stream().map(Texts::fold).collect(Collectors.toSet());
    List<Table> blocks = Arrangements.blocks(table, title -> titles.contains(Texts.fold(title)));
    if (blocks.size() > 1) {
      throw new UnreadableException(
          Labels.text(
              "exchange.log.second-header",
              blocks.get(1).lines().isEmpty()
                  ? table.lines().getLast().number()
                  : blocks.get(1).lines().getFirst().number()));
    }
    return new LogTally(this, table, recipe, counted).run(progress);
  }

  /** The column after a date's, if it holds that date's time of day; else -1. */
  int timeAfter(int date) {
    int next = date + 1;
    List<String> cells =
        date < 0 || next >= columns().size()
            ? List.of()
            : table.lines().stream().flatMap(line -> line.given(next).stream()).limit(200).toList();
    return 2
                    * cells.stream()
                        .filter(
                            cell ->
                                cell.matches("(?i)\\d\\d?:\\d\\d(:\\d\\d)?( ?[ap]\\.? ?m\\.?)?"))
                        .count()
                > cells.size()
            && !Texts.plain(columns().get(next))
                .matches(".*(dura|elapsed|taken|down|outage|hours|duree).*")
        ? next
        : -1;
  }

  static Optional<NetworkPart> part(String text) {
    String words = Texts.plain(text).replace('_', ' ');
    return PART_WORDS.entrySet().stream()
        .filter(entry -> !NOT_THE_NETWORK.matcher(words).find())
        .filter(entry -> entry.getValue().matcher(words).find())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The position of a column, or -1 for an empty name. */
  int index(String column) throws UnreadableException {
    int index = find(column);
    if (index < 0 && !column.isEmpty()) {
      throw new UnreadableException(
          Labels.text("exchange.log.no-such-column", column, String.join(", ", columns())));
    }
    return index;
  }

  private static void know(NetworkPart part, String... words) {
    PART_WORDS.put(part, Pattern.compile(String.join("|", words)));
  }

  private int find(String column) {
    return column.isEmpty()
        ? -1
        : columns().stream().map(Texts::fold).toList().indexOf(Texts.fold(column));
  }

  private Optional<String> likely(String first, String second) {
    return columns().stream()
        .filter(column -> !OF_SOMETHING_ELSE.matcher(Texts.fold(column)).find())
        .filter(
            column ->
                Stream.of(first, second)
                    .allMatch(words -> Pattern.compile(words).matcher(Texts.fold(column)).find()))
        .findFirst();
  }
}
