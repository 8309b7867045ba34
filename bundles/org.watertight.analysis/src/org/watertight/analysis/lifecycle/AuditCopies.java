package org.watertight.analysis.lifecycle;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.Quantity;
import org.watertight.model.audit.Row;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.inputs.Dates;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.model.text.Texts;
import org.watertight.model.units.Dimension;
import org.watertight.model.units.Unit;

/** New audits that are made from others: a duplicate, next year's, and a sum. */
public final class AuditCopies {
  /** What is measured or counted afresh each year. */
  private static final Set<Field> YEARLY =
      EnumSet.of(
          Field.ROW_VOLUME,
          Field.READING_VOLUME,
          Field.ROW_USE_PER_HEAD,
          Field.SEWER_RETURN,
          Field.IRRIGATION,
          Field.BURST_COUNT,
          Field.STORAGE_VOLUME,
          Field.OVERFLOW_EVENTS,
          Field.VALIDITY_SCORE,
          Field.INVOICED,
          Field.DISTRICT_NIGHT_FLOW,
          Field.DISTRICT_REPAIRED_FLOW);

  private static final Pattern YEAR =
      Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)(?:([-–/])(\\d{4}|\\d\\d))?(?!\\d)");

  private AuditCopies() {}

  /** A duplicate whose name ends in a remark, in brackets. */
  public static Audit variant(Audit audit, String remark) {
    return duplicate(audit, Audits.storedTitle(audit) + " (" + remark + ")");
  }

  /** Its rows get new ids, so that they are not taken for the same meters. */
  public static Audit duplicate(Audit audit, String name) {
    Audit copy = fresh(audit);
    copy.setName(name);
    for (EObject object : Audits.contents(copy)) {
      // A source file keeps its id, since the figures that it gave refer to that.
      if (object instanceof Row row && !(row instanceof SourceFile)) {
        String id = Audits.newRow(row.eContainmentFeature()).getId();
        copy.getReview()
            .getAcceptedFindings()
            .forEach(
                accepted ->
                    accepted.setCode(
                        Texts.orEmpty(accepted.getCode())
                            .replace(":" + row.getId() + ".", ":" + id + ".")));
        row.setId(id);
      }
    }
    return copy;
  }

  /**
   * Rows, limits and error sources stay, volumes and counts go, and all other values are marked as
   * carried.
   */
  public static Audit nextYear(Audit last) {
    Audit next = fresh(last);
    Stream.of(
            Literals.REVIEW_RECORD__ACCEPTED_FINDINGS,
            Literals.AUDIT__NOTE,
            Literals.REVIEW_RECORD__COMMENTARY,
            Literals.REVIEW_RECORD__DUE,
            Literals.BENCHMARKING__PEERS_FROM,
            Literals.BENCHMARKING__PEERS_TO,
            Literals.AWWA_INPUTS__GRADES)
        .forEach(feature -> Chapters.unset(next, feature));
    Optional<Dates> period = Dates.of(last).map(dates -> Dates.yearFrom(dates.end().plusDays(1)));
    period.ifPresent(
        dates -> {
          next.setPeriodStart(dates.start());
          next.setPeriodEnd(dates.end());
          next.setDays(null);
        });
    next.getNight().getDistricts().forEach(district -> district.setSeries(null));
    SourceFiles.all(next).forEach(SourceFiles::await);
    String title = Audits.storedTitle(last);
    next.setName(
        YEAR.matcher(title).find()
            ? yearOn(title)
            : title + " " + period.map(Dates::year).orElse("(next year)"));
    for (EObject object : Audits.contents(next)) {
      if (object instanceof Quantity quantity) {
        carry(quantity);
      } else if (object instanceof org.watertight.model.audit.Reading reading) {
        moveOn(reading);
      }
    }
    YearsBefore.carry(last, next);
    return next;
  }

  /** The parts are copied in, each with the fingerprint of its file. */
  public static Audit sum(String name, List<Audit> parts) {
    Audit sum = Audits.create(name);
    sum.setUnits(Audits.units(parts.getFirst()));
    Stream.of(
            Literals.AUDIT__CLIENT,
            Literals.AUDIT__COUNTRY_CLASS,
            Literals.NATIONAL_INPUTS__INDICATOR_SET)
        .forEach(feature -> takeIfShared(sum, feature, parts));
    fetch(sum, parts);
    return sum;
  }

  /** Replaces the parts of a sum. */
  public static void fetch(Audit sum, List<Audit> parts) {
    sum.getParts().clear();
    for (Audit part : parts) {
      Audit copy = EcoreUtil.copy(part);
      Stream.of(
              Literals.REVIEW_RECORD__ISSUED,
              Literals.REVIEW_RECORD__SEAL,
              Literals.REVIEW_RECORD__SURROUNDINGS,
              Literals.REVIEW_RECORD__COMMENTS,
              Literals.AUDIT__PARENTS,
              Literals.AUDIT__FORMAT_VERSION)
          .forEach(feature -> Chapters.unset(copy, feature));
      sum.getParts().add(copy);
    }
    Stream.of(
            Literals.AUDIT__PERIOD_START,
            Literals.AUDIT__PERIOD_END,
            Literals.AUDIT__CURRENCY,
            Literals.AUDIT__CONVENTION)
        .forEach(feature -> takeIfShared(sum, feature, parts));
  }

  private static void takeIfShared(Audit sum, EAttribute feature, List<Audit> parts) {
    if (parts.stream()
        .allMatch(
            part ->
                Objects.equals(
                    Chapters.get(part, feature), Chapters.get(parts.getFirst(), feature)))) {
      Chapters.set(sum, feature, Chapters.get(parts.getFirst(), feature));
    } else {
      Chapters.unset(sum, feature);
    }
  }

  private static Audit fresh(Audit audit) {
    Audit copy = EcoreUtil.copy(audit);
    copy.setId(UUID.randomUUID().toString());
    Signing.unsign(copy);
    Stream.of(
            Literals.REVIEW_RECORD__REVISION,
            Literals.REVIEW_RECORD__COMMENTS,
            Literals.BENCHMARKING__COLLECTION,
            Literals.AUDIT__PARENTS,
            Literals.AUDIT__SAVED_AT,
            Literals.AUDIT__SAVED_BY,
            Literals.SUBMISSION__FILING_ID,
            Literals.SUBMISSION__FILED_AT,
            Literals.SUBMISSION__STATED_BY,
            Literals.SUBMISSION__STATED,
            Literals.SUBMISSION__SUPERSEDED,
            Literals.AUDIT__FETCHED_FROM)
        .forEach(feature -> Chapters.unset(copy, feature));
    return copy;
  }

  private static void carry(Quantity quantity) {
    Field field = Field.of(quantity.eContainmentFeature()).orElseThrow();
    boolean yearly =
        YEARLY.contains(field) || Audits.unit(quantity).dimension() == Dimension.VOLUME;
    Audits.update(
        quantity.eContainer(),
        field,
        same -> {
          same.setNote(null);
          if (yearly) {
            // The blank still names its file, so that this year's file fills it or takes its row
            // away.
            String source = same.getSource();
            Audits.setValue(same, null, Unit.NONE);
            same.setSource(source);
          }
          same.setCarried(same.getValue() != null);
        });
  }

  /**
   * Moves the period on by a year. The end is worked out from the day after it, so that a period
   * that ends with February also does so in a leap year.
   */
  private static void moveOn(org.watertight.model.audit.Reading reading) {
    reading.setName(reading.getName() == null ? null : yearOn(reading.getName()));
    reading.setStart(reading.getStart() == null ? null : reading.getStart().plusYears(1));
    reading.setEnd(
        reading.getEnd() == null ? null : reading.getEnd().plusDays(1).plusYears(1).minusDays(1));
  }

  private static String yearOn(String name) {
    return YEAR.matcher(name)
        .replaceAll(
            year ->
                (Integer.parseInt(year.group(1)) + 1)
                    + (year.group(2) == null
                        ? ""
                        : year.group(2)
                            + String.valueOf(10_001 + Integer.parseInt(year.group(3)))
                                .substring(5 - year.group(3).length())));
  }
}
