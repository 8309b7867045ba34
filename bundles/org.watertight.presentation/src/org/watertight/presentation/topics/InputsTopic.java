package org.watertight.presentation.topics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.watertight.analysis.portfolio.Metric;
import org.watertight.analysis.sheet.Figure;
import org.watertight.analysis.sum.Sum;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Row;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Texts;
import org.watertight.presentation.Results;
import org.watertight.presentation.format.Formats;
import org.watertight.presentation.portfolio.Charts;
import org.watertight.presentation.section.SectionWriter;
import org.watertight.presentation.table.DataRow;
import org.watertight.presentation.table.DataTable;

/** Every input of an audit, with its limit and its source. A sum lists its parts. */
public record InputsTopic() implements Topic {
  @Override
  public String key() {
    return "inputs";
  }

  @Override
  public boolean appliesTo(Results results, Surroundings around) {
    return Audits.isSum(results.audit()) || !Audits.contents(results.audit()).isEmpty();
  }

  @Override
  public void write(Results results, Surroundings around, SectionWriter section) {
    Audit audit = results.audit();
    var quality = new QualityTables(results);
    if (Audits.isSum(audit)) {
      section.conclusion("inputs.text", Labels.text("report.inputs.sum"));
    } else {
      section.conclusion("inputs.conclusion", quality.conclusion());
      section.paragraph("inputs.text", Labels.text("report.inputs.text"));
    }
    results
        .sum()
        .ifPresent(
            sum ->
                section.table(
                    "parts", Labels.text("report.title.parts"), parts(sum, results.formats())));
    if (!Audits.isSum(audit)) {
      DataTable sources = quality.sources();
      section.table("inputs.quality", Labels.text("report.title.quality"), sources);
      section.note(
          "inputs.quality.note",
          sources.rows().isEmpty() ? "" : Labels.text("report.quality.note"));
      section.table("inputs.defaults", Labels.text("report.title.defaults"), quality.defaults());
    }
    section.table(
        "inputs.single",
        Labels.text("report.title.single-inputs"),
        new InputTable(results).table(place -> !(place.owner() instanceof Row)));
    new EnteredTables(results, section).write();
    String contact =
        Stream.of(
                audit.getContact().getContactName(),
                audit.getContact().getContactAddress(),
                audit.getContact().getContactPhone(),
                audit.getContact().getContactEmail())
            .map(Texts::tidy)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    section.note(
        "inputs.note", contact.isEmpty() ? "" : Labels.text("report.inputs.contact", contact));
  }

  private static DataTable parts(Sum sum, Formats formats) {
    List<Figure> figures =
        List.of(Figure.CONNECTIONS, Figure.SYSTEM_INPUT, Figure.REAL_LOSSES, Figure.ILI);
    return DataTable.of(
        Stream.concat(
                Stream.of(Labels.text("report.column.part")),
                figures.stream().map(figure -> Charts.title(Metric.of(figure), formats)))
            .toList(),
        sum.parts().stream()
            .map(
                part ->
                    DataRow.of(
                        Audits.title(part.audit()),
                        figures.stream()
                            .map(
                                figure ->
                                    formats.cells().number(part.get(figure), figure.measure())))));
  }
}
