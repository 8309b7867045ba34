package org.watertight.ui.forms;

import org.watertight.analysis.national.NationalRules;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.IndicatorSet;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.topics.NationalTopic;
import org.watertight.ui.entry.ChoiceEntry;

/** The page for a national regulator's indicators. */
final class NationalForm {
  static final ChoiceEntry SET =
      new ChoiceEntry(
          Literals.NATIONAL_INPUTS__INDICATOR_SET,
          "model.feature.indicator-set",
          "forms.national.set.hint",
          ChoiceEntry.option(IndicatorSet.NONE, "model.indicator-set.none"),
          ChoiceEntry.option(IndicatorSet.SNIS, "model.indicator-set.snis"),
          ChoiceEntry.option(IndicatorSet.SISPEA, "model.indicator-set.sispea"));

  static final Form FORM =
      new Form(
          "report.section.national",
          FormSection.pieces(
              "",
              new NationalTopic(),
              "national.conclusion",
              "national.heading",
              "national",
              "national.note"),
          FormSection.fields(
                  "forms.national.inputs",
                  Field.INVOICED,
                  Field.MAINS_LAST_YEAR,
                  Field.CONNECTIONS_LAST_YEAR)
              .when(audit -> audit.getNational().getIndicatorSet() != IndicatorSet.SISPEA),
          FormSection.fields(
                  "forms.national.inputs",
                  new ChoiceEntry(
                      Literals.NATIONAL_INPUTS__WATER_STRESSED,
                      "model.feature.water-stressed",
                      "forms.national.stressed.hint",
                      ChoiceEntry.option(false, "forms.common.no"),
                      ChoiceEntry.option(true, "forms.common.yes")))
              .when(audit -> audit.getNational().getIndicatorSet() == IndicatorSet.SISPEA));

  private NationalForm() {}

  static boolean appliesTo(Audit audit) {
    return NationalRules.of(audit).isPresent();
  }
}
