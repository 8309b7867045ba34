package org.watertight.ui.forms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.watertight.analysis.business.BudgetOrder;
import org.watertight.analysis.lifecycle.SignedPath;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Field;
import org.watertight.presentation.table.DataTable;
import org.watertight.presentation.topics.CaseTables;
import org.watertight.presentation.topics.CaseTopic;
import org.watertight.presentation.topics.PathTopic;
import org.watertight.presentation.topics.ProgressTopic;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.store.AuditFile;
import org.watertight.ui.entry.WorkingCopy;
import org.watertight.ui.widgets.DriveWork;
import org.watertight.ui.widgets.EditorContext;
import org.watertight.ui.widgets.PagePart;
import org.watertight.ui.widgets.TextTable;
import org.watertight.ui.widgets.Theme;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.AuditIndex;
import org.watertight.ui.workspace.OpenWorkspace;

/** The business case: its terms, what the programme is worth, and where it takes the losses. */
final class CasePage {
  static final Form FORM =
      new Form(
          "business.title",
          FormSection.of("", CasePage::verdict),
          FormSection.fields(
              "", Field.HORIZON, Field.DISCOUNT_RATE, Field.BASELINE_CHANGE, Field.CAPITAL_BUDGET),
          FormSection.of("", CasePage::progress),
          FormSection.of("", CasePage::figures),
          FormSection.pieces(
              "",
              new CaseTopic(),
              "case.values.heading",
              "case.values",
              "case.values.note",
              "case.ratios.heading",
              "case.ratios",
              "case.ratios.note",
              "case.curve",
              "case.curve.note",
              "case.remarks.heading",
              "case.remarks",
              "case.tipping.heading",
              "case.tipping",
              "case.order.heading",
              "case.order"),
          FormSection.of("", CasePage::ordering).when(Field.CAPITAL_BUDGET::isGiven),
          FormSection.pieces("", new PathTopic()));

  private CasePage() {}

  private static PagePart verdict(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Label verdict = Widgets.paragraph(parent, "");
    verdict.setData(Widgets.ID, "case");
    verdict.setFont(Theme.font(1.1, SWT.BOLD));
    verdict.setForeground(Theme.text());
    return () ->
        Widgets.showAndMeasure(verdict, CaseTopic.verdict(workingCopy.results().rounded()));
  }

  /** Any row of this table leads to its derivation. */
  private static PagePart figures(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Composite line = Widgets.grid(parent, 2);
    Combo subject =
        Widgets.choice(
            line, Labels.text("business.page.figures-of"), List.of(), workingCopy::recalculate);
    GridDataFactory.swtDefaults().hint(Theme.digits(subject, 50), SWT.DEFAULT).applyTo(subject);
    var table = new TextTable(parent, "case figures", context::explain);
    return () -> {
      Optional<CaseTables> tables = CaseTables.of(workingCopy.results().rounded());
      String[] names =
          Stream.concat(
                  Stream.of(Labels.text("business.programme")),
                  tables.stream().flatMap(each -> each.actions().stream().map(each::name)))
              .toArray(String[]::new);
      if (!Arrays.equals(names, subject.getItems())) {
        subject.setItems(names);
        subject.select(0);
      }
      int chosen = subject.getSelectionIndex();
      return Widgets.setShown(line, tables.isPresent())
          | table.show(
              tables
                  .map(
                      each ->
                          each.figures(
                              chosen < 1
                                  ? Optional.empty()
                                  : Optional.of(each.actions().get(chosen - 1))))
                  .orElse(DataTable.EMPTY));
    };
  }

  private static PagePart ordering(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    Button use =
        Widgets.button(
            parent,
            Labels.text("business.order.use"),
            "",
            () -> {
              List<BudgetOrder> order = BudgetOrder.of(workingCopy.results().sheet());
              workingCopy.edit(() -> order.forEach(each -> each.apply(workingCopy.audit())));
            });
    return () -> {
      use.setEnabled(
          !workingCopy.isReadOnly()
              && BudgetOrder.of(workingCopy.results().sheet()).stream()
                  .anyMatch(BudgetOrder::moves));
      return false;
    };
  }

  /** The signed audit is read from the drive once, in the background. */
  private static PagePart progress(
      Composite parent, WorkingCopy workingCopy, EditorContext context) {
    var views = new PieceViews(parent, workingCopy, context);
    Map<AuditDigest, Optional<Audit>> read = new HashMap<>();
    return () -> {
      AuditIndex index = OpenWorkspace.get().auditIndex();
      List<AuditDigest> years = index.siblings(workingCopy.audit(), context.file().path());
      SignedPath.latest(workingCopy.results().digest(), years)
          .filter(signed -> read.putIfAbsent(signed, Optional.empty()) == null)
          .ifPresent(
              signed ->
                  index
                      .pathOf(signed)
                      .ifPresent(
                          path ->
                              DriveWork.inBackground(
                                  parent,
                                  path,
                                  () -> AuditFile.open(path).audit(),
                                  audit -> {
                                    read.put(signed, Optional.of(audit));
                                    workingCopy.recalculate();
                                  },
                                  problem -> read.remove(signed))));
      return views.show(
          new ProgressTopic()
              .pieces(
                  workingCopy.results().rounded(),
                  new Surroundings(years, digest -> read.getOrDefault(digest, Optional.empty()))));
    };
  }
}
