package org.watertight.cli;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.units.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that settle how a table writes its numbers and dates. */
final class TableStyle {
  /** The order of day and month. */
  enum DateOrder {
    dmy,
    mdy
  }

  /** The mark before the decimals. */
  enum DecimalMark {
    point,
    comma
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 20,
      description = "A table's decimal mark, if its numbers do not show it.")
  @Nullable
  DecimalMark decimalMark;

  @Option(
      names = "--dates",
      paramLabel = "dmy|mdy",
      order = 21,
      description = "A table's order of day and month, if its dates do not show it.")
  @Nullable
  DateOrder dateOrder;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 23,
      description = "Read only this sheet of a workbook.")
  @Nullable
  String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 24,
      description = "For a text file that is not UTF-8 or UTF-16, such as windows-1250.")
  @Nullable
  Charset encoding;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      order = 26,
      converter = Zone.class,
      description =
          "The local clock, such as America/Los_Angeles. Times in UTC or with an offset are converted to it.")
  @Nullable
  ZoneId timeZone;

  /** Says what a zone looks like, where Java would only say that it knows none such. */
  @NonNullByDefault({})
  static final class Zone implements CommandLine.ITypeConverter<ZoneId> {
    @Override
    public ZoneId convert(String text) {
      try {
        return ZoneId.of(
            ZoneId.getAvailableZoneIds().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElse(text));
      } catch (DateTimeException unknown) {
        throw new CommandLine.TypeConversionException(
            "'"
                + text
                + "' is no time zone. Give one such as Europe/London, America/Los_Angeles or +02:00");
      }
    }
  }

  ReadOptions options(Optional<Unit> volumeUnit) {
    return new ReadOptions(
            Optional.ofNullable(decimalMark)
                .map(mark -> mark == DecimalMark.point ? NumberReader.POINT : NumberReader.COMMA),
            Optional.ofNullable(dateOrder)
                .map(
                    order ->
                        order == DateOrder.dmy ? DateReader.DAY_FIRST : DateReader.MONTH_FIRST),
            volumeUnit,
            Optional.ofNullable(sheet),
            Optional.ofNullable(encoding))
        .in(Optional.ofNullable(timeZone));
  }
}
