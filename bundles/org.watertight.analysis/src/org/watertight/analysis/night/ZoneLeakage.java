package org.watertight.analysis.night;

import org.watertight.analysis.estimate.Estimate;
import org.watertight.labels.Labels;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.text.Texts;

/**
 * What a zone's night flow says. Flows are those of the hour of least flow.
 *
 * @param bursts the excess, as a number of service pipe bursts
 * @param volume the leakage of the audit's period
 */
public record ZoneLeakage(
    District district,
    Estimate leakage,
    Estimate background,
    Estimate excess,
    Estimate bursts,
    Estimate volume) {
  public String name() {
    String name = Texts.tidy(district.getName());
    return name.isEmpty()
        ? Labels.text(
            "figures.unnamed-zone",
            Chapters.auditOf(district).getNight().getDistricts().indexOf(district) + 1)
        : name;
  }
}
