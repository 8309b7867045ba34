package org.watertight.analysis.sources;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Reading;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.VolumeRow;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.InputWriter;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.inputs.Zones;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Unit;

/**
 * Enters one file's figures into an audit, and marks each with that file. So it can tell them from
 * typed figures, which it never overwrites unasked, and take them back when a corrected file
 * arrives.
 */
public final class Ledger implements InputWriter {
  /**
   * What the entry met.
   *
   * @param replaced the names of the files whose figures were taken back
   * @param beside the names of the other files of its kind that stay
   * @param clashes the typed figures that the file also gives, each with its value
   * @param hasRivalRows whether some of those are whole rows, to which the file's rows could also
   *     be added
   */
  public record Outcome(
      List<String> replaced, List<String> beside, List<String> clashes, boolean hasRivalRows) {}

  private final Audit audit;
  private final SourceFile file;
  private final Typed typed;
  private final Map<String, SourceFile> replaceable = new HashMap<>();
  private final Set<SourceFile> replaced = new LinkedHashSet<>();
  private final Set<Quantity> written = new HashSet<>();
  private final List<String> clashes = new ArrayList<>();
  private boolean hasRivalRows;

  /**
   * @param earlier says what becomes of each other file of the same kind, unless it has this one's
   *     name or contents
   */
  public Ledger(Audit audit, SourceFile file, Typed typed, Function<SourceFile, Earlier> earlier) {
    this.audit = audit;
    this.file = file;
    this.typed = typed;
    List<SourceFile> ofKind =
        SourceFiles.all(audit).stream().filter(other -> other.getKind() == file.getKind()).toList();
    ofKind.stream().filter(this::isSameFile).forEach(replaced::add);
    if (replaced.isEmpty()) {
      List<SourceFile> awaited = ofKind.stream().filter(SourceFiles::isAwaited).toList();
      awaited.stream()
          .filter(
              other ->
                  awaited.size() == 1
                      || SourceFiles.areNamedAlike(SourceFiles.name(other), SourceFiles.name(file)))
          .limit(1)
          .forEach(replaced::add);
      ofKind.stream()
          .filter(
              other ->
                  earlier.apply(other) == Earlier.corrected
                      && SourceFiles.isNamedAsCorrection(
                          SourceFiles.name(file), SourceFiles.name(other)))
          .forEach(replaced::add);
      // Loggers of one zone's flow and of its pressure overlap, and neither corrects the other.
      ofKind.stream()
          .filter(
              other ->
                  SourceFiles.isAwaited(other)
                      || !(earlier.apply(other) == Earlier.keep
                          || file.getKind() == SourceKind.LOGGERS))
          .forEach(other -> replaceable.put(other.getId(), other));
    }
    ofKind.stream().filter(other -> earlier.apply(other) == Earlier.replace).forEach(replaced::add);
  }

  private boolean isSameFile(SourceFile other) {
    return other.getId().equals(file.getId())
        || file.getFingerprint().equals(other.getFingerprint());
  }

  public Audit audit() {
    return audit;
  }

  /** The record of the file, which takes its summary. */
  public SourceFile file() {
    return file;
  }

  /**
   * The rows of these names in a list whose rows add up. They are made if need be.
   *
   * @return no rows, if the list has other typed rows that are to be kept, since both together
   *     might count the same thing twice
   */
  public Map<String, Row> rows(EReference list, Collection<String> names) {
    Set<String> folded = names.stream().map(Texts::fold).collect(Collectors.toSet());
    List<Row> rivals =
        typedRows(list).stream()
            .filter(row -> !folded.contains(Texts.fold(row.getName())))
            .toList();
    if (names.isEmpty() || (!rivals.isEmpty() && !settle(list, rivals))) {
      return Map.of();
    }
    Map<String, Row> rows = new LinkedHashMap<>();
    names.forEach(name -> rows.put(name, row(list, name)));
    return rows;
  }

  /** Returns whether the file's rows go in. */
  private boolean settle(EReference list, List<Row> rivals) {
    hasRivalRows = true;
    giveWay(list, rivals);
    return typed != Typed.keep;
  }

  /** For a list of typed totals, which the calculation prefers to the parts that the file gives. */
  public void supersede(EReference totals) {
    giveWay(totals, typedRows(totals));
  }

  private void giveWay(EReference list, List<Row> rows) {
    rows.forEach(
        row ->
            clashes.add(
                describe(
                    Place.label(row),
                    Marks.within(row).filter(Marks::isTyped).findFirst().orElseThrow())));
    if (typed == Typed.replace) {
      Audits.rows(audit, list).removeAll(rows);
    }
  }

  /** A row that a file made does not become a typed one because a user has added a figure to it. */
  private List<Row> typedRows(EReference list) {
    return Audits.rows(audit, list).stream()
        .filter(
            row ->
                Marks.within(row).anyMatch(Marks::isTyped)
                    && Marks.within(row).allMatch(each -> SourceFiles.of(each).isEmpty()))
        .toList();
  }

  /** Where a file that stays has a row of this name, this file's row also has the file's name. */
  public Row row(EReference list, String name) {
    String apart = name + " (" + SourceFiles.name(file) + ")";
    boolean isTaken =
        named(list, name).stream()
            .flatMap(Marks::within)
            .flatMap(each -> SourceFiles.of(each).stream())
            .anyMatch(
                other ->
                    other.getKind() == file.getKind()
                        && !replaced.contains(other)
                        && !replaceable.containsKey(other.getId()));
    return named(list, apart).orElseGet(() -> namedOrNew(list, isTaken ? apart : name));
  }

  /** Records that the file's figures hold for this period only. */
  public void readFor(Dates period) {
    file.setReadFrom(period.start());
    file.setReadTo(period.end());
  }

  /** The zone of this name, which is made if need be. */
  public District zone(String name) {
    District zone =
        Zones.named(audit, name)
            .orElseGet(() -> (District) namedOrNew(Literals.NIGHT_INPUTS__DISTRICTS, name));
    // A logger may have made the zone under its code, before the list gave both name and code.
    if (name.length() > Texts.tidy(zone.getName()).length()
        && !Texts.fold(name).equals(Texts.fold(zone.getName()))) {
      audit.getAction().getScenarios().stream()
          .filter(measure -> Texts.fold(measure.getValveZone()).equals(Texts.fold(zone.getName())))
          .forEach(measure -> measure.setValveZone(name));
      zone.setName(name);
    }
    return zone;
  }

  /** The row's reading for these days, which is made if need be. */
  private Reading reading(VolumeRow row, Dates days) {
    List<Reading> readings = row.getReadings();
    return readings.stream()
        .filter(each -> days.start().equals(each.getStart()) && days.end().equals(each.getEnd()))
        .findFirst()
        .orElseGet(
            () -> {
              var reading = (Reading) Audits.newRow(Literals.VOLUME_ROW__READINGS);
              reading.setName(YearMonth.from(days.start()).toString());
              reading.setStart(days.start());
              reading.setEnd(days.end());
              readings.add(
                  (int)
                      readings.stream()
                          .filter(
                              each ->
                                  each.getStart() == null || each.getStart().isBefore(days.start()))
                          .count(),
                  reading);
              return reading;
            });
  }

  /** Gives a row its months. One without a volume stays blank, and so draws a warning. */
  public void months(VolumeRow row, Map<Dates, Optional<BigDecimal>> volumes, Unit unit) {
    List<Reading> others =
        row.getReadings().stream()
            .filter(
                each ->
                    Dates.of(each.getStart(), each.getEnd()).filter(volumes::containsKey).isEmpty())
            .filter(each -> Marks.within(each).anyMatch(Marks::isTyped))
            .toList();
    List<Quantity> rivals =
        Stream.concat(Field.ROW_VOLUME.in(row).stream(), others.stream().flatMap(Marks::within))
            .filter(Marks::isTyped)
            .toList();
    rivals.forEach(this::clash);
    if (typed != Typed.replace && !rivals.isEmpty()) {
      return;
    }
    rivals.forEach(Marks::clear);
    row.getReadings().removeAll(others);
    volumes.forEach(
        (month, volume) -> {
          var reading = reading(row, month);
          volume.ifPresent(value -> put(reading, Field.READING_VOLUME, value, unit));
        });
  }

  @Override
  public Optional<Quantity> put(EObject owner, Field field, BigDecimal value, Unit unit) {
    Optional<Quantity> present = field.in(owner);
    if (present.filter(Marks::isTyped).isPresent()) {
      Quantity theirs = present.orElseThrow();
      if (Audits.baseValue(theirs).orElseThrow() != unit.toBase(value.doubleValue())) {
        clash(theirs);
      }
      if (typed != Typed.replace) {
        return Optional.empty();
      }
      theirs.setOrigin(null);
    }
    present.map(Quantity::getSource).map(replaceable::get).ifPresent(replaced::add);
    Quantity quantity = DIRECT.put(owner, field, value, unit).orElseThrow();
    quantity.setSource(file.getId());
    written.add(quantity);
    return Optional.of(quantity);
  }

  /** Takes back what the replaced files had entered and this one has not, and records the file. */
  public Outcome close() {
    List<SourceFile> files = SourceFiles.all(audit);
    int place = replaced.stream().mapToInt(files::indexOf).min().orElse(files.size());
    Set<String> ids = replaced.stream().map(SourceFile::getId).collect(Collectors.toSet());
    Marks.withdraw(
        audit, quantity -> ids.contains(quantity.getSource()) && !written.contains(quantity));
    files.removeAll(replaced);
    files.add(place, file);
    Links.renew(audit);
    return new Outcome(
        replaced.stream()
            .filter(other -> !SourceFiles.isAwaited(other))
            .map(SourceFiles::name)
            .toList(),
        SourceFiles.of(audit, file.getKind()).stream()
            .filter(other -> other != file)
            .map(SourceFiles::name)
            .toList(),
        List.copyOf(clashes),
        hasRivalRows);
  }

  /** Takes a file out of its audit, with all that it entered. */
  public static void remove(SourceFile file) {
    Audit audit = Chapters.auditOf(file);
    Marks.withdraw(audit, quantity -> file.getId().equals(quantity.getSource()));
    SourceFiles.all(audit).remove(file);
    Links.renew(audit);
  }

  private void clash(Quantity quantity) {
    clashes.add(
        describe(
            new Place(quantity.eContainer(), quantity.eContainmentFeature()).label(), quantity));
  }

  private static String describe(String label, Quantity quantity) {
    return label
        + " ("
        + (quantity.getValue().toPlainString() + " " + Audits.unit(quantity).label()).strip()
        + ")";
  }

  private Optional<Row> named(EReference list, String name) {
    return Audits.rows(audit, list).stream()
        .filter(row -> Texts.fold(row.getName()).equals(Texts.fold(name)))
        .findFirst();
  }

  /**
   * The row of this name in a list whose rows do not add up to one figure. It is made if need be.
   */
  private Row namedOrNew(EReference list, String name) {
    return named(list, name)
        .orElseGet(
            () -> {
              Row row = Audits.addRow(audit, list);
              row.setName(name.isEmpty() ? null : name);
              return row;
            });
  }
}
