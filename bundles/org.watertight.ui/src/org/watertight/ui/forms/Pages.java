package org.watertight.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.watertight.analysis.sheet.Figure;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.Convention;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.model.inputs.Place;
import org.watertight.model.inputs.SourceFiles;
import org.watertight.presentation.Results;

/** The pages of the editor, in groups, in the order of the work. */
public final class Pages {
  /**
   * @param applies whether the audit has any use for it. If not, the list leaves it out
   * @param isDone empty for a page of results, which there is nothing to fill in on
   */
  public record Page(Form form, Predicate<Audit> applies, Optional<Predicate<Results>> isDone) {
    Page when(Predicate<Audit> shown) {
      return new Page(form, shown, isDone);
    }
  }

  /** A step of the work. The first has no title. */
  public record Stage(String titleKey, List<Page> pages) {
    Stage(String titleKey, Page... pages) {
      this(titleKey, List.of(pages));
    }
  }

  private static final Stage FIRST = new Stage("", results(OverviewPage.FORM));
  private static final Page PERIOD = inputs(InputForms.UNDERTAKING, Figure.DAYS);
  private static final Stage RESULTS =
      new Stage(
          "forms.stage.results",
          results(ComparisonPage.FORM),
          results(ResultForms.INDICATORS),
          results(NationalForm.FORM).when(NationalForm::appliesTo),
          results(ResultForms.WORKBOOK).when(audit -> !audit.getSubmission().getStated().isEmpty()),
          results(ResultForms.UNCERTAINTY),
          results(TrendPage.FORM));
  private static final Stage DELIVER =
      new Stage(
          "forms.stage.deliver",
          inputs(ReviewPage.FORM, results -> Audits.isFinal(results.audit())));

  private static final List<Stage> OF_ONE_SYSTEM =
      List.of(
          FIRST,
          new Stage(
              "forms.stage.set-up",
              PERIOD,
              inputs(
                  SourceFilesPage.FORM,
                  results ->
                      !SourceFiles.all(results.audit()).isEmpty()
                          && SourceFiles.all(results.audit()).stream()
                              .noneMatch(SourceFiles::isAwaited)),
              inputs(InputForms.NETWORK, Figure.DENSITY),
              inputs(InputForms.PRESSURE, Figure.PRESSURE),
              inputs(InputForms.COSTS, results -> Field.REAL_LOSS_COST.isGiven(results.audit()))),
          new Stage(
              "forms.stage.top-down",
              inputs(InputForms.INPUT, Figure.SYSTEM_INPUT),
              inputs(InputForms.BILLED, Figure.BILLED),
              inputs(InputForms.UNBILLED, Figure.UNBILLED),
              inputs(InputForms.APPARENT, Figure.APPARENT_LOSSES),
              results(AwwaForm.FORM).when(AwwaForm::appliesTo),
              inputs(ValidityPage.FORM, Figure.VALIDITY)
                  .when(
                      audit ->
                          audit.getConvention() == Convention.AWWA_V5
                              || !audit.getAwwa().getGrades().isEmpty()),
              results(BalanceParts.FORM)),
          new Stage(
              "forms.stage.bottom-up",
              inputs(
                  ComponentForms.LEAKAGE,
                  results ->
                      results.get(Figure.ICF).isKnown()
                          && !results.sheet().get(results.audit(), Field.ICF).isAssumed()),
              inputs(
                  ComponentForms.LOSSES,
                  results ->
                      results.get(Figure.REPORTED).or(results.get(Figure.UNREPORTED)).isKnown()),
              inputs(ActionForms.NIGHT, Figure.ZONE_LEAKAGE),
              results(ComponentForms.ASSUMPTIONS)),
          RESULTS,
          new Stage(
              "forms.stage.action",
              inputs(
                  MeasuresPage.FORM,
                  results -> !results.audit().getAction().getScenarios().isEmpty()),
              inputs(ActionForms.PLAN, results -> !results.plan().isEmpty()),
              inputs(CasePage.FORM, Figure.PLAN_NPV)),
          DELIVER);

  private static final List<Stage> OF_A_SUM =
      List.of(
          FIRST,
          new Stage("forms.stage.set-up", PERIOD, results(SumPartsPage.FORM)),
          new Stage("forms.stage.top-down", results(BalanceParts.FORM)),
          RESULTS,
          DELIVER);

  private Pages() {}

  public static List<Stage> stages(Audit audit) {
    return Audits.isSum(audit) ? OF_A_SUM : OF_ONE_SYSTEM;
  }

  public static List<Page> of(Audit audit) {
    return stages(audit).stream().flatMap(stage -> stage.pages.stream()).toList();
  }

  /** The page on which the place is edited. */
  public static Optional<Form> with(Place place, Audit audit) {
    return Form.with(place, of(audit).stream().map(Page::form).toList());
  }

  private static Page results(Form form) {
    return new Page(form, audit -> true, Optional.empty());
  }

  private static Page inputs(Form form, Figure outcome) {
    return inputs(form, results -> results.get(outcome).isKnown());
  }

  private static Page inputs(Form form, Predicate<Results> isDone) {
    return new Page(form, audit -> true, Optional.of(isDone));
  }
}
