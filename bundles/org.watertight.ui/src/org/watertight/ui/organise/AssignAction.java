package org.watertight.ui.organise;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.watertight.analysis.portfolio.AuditDigest;
import org.watertight.analysis.portfolio.Workload;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ReviewRecord;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.inputs.Place;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.Texts;
import org.watertight.presentation.portfolio.Facet;
import org.watertight.store.AuditFile;
import org.watertight.ui.widgets.Question;
import org.watertight.ui.widgets.Widgets;
import org.watertight.ui.workspace.OpenWorkspace;

/**
 * Gives the chosen audits an owner, a reviewer and a due date, and notes which files they wait for.
 */
record AssignAction(IWorkbenchPage page) {
  private static final List<SourceKind> FROM_THE_CLIENT =
      SourceKind.VALUES.stream().filter(kind -> kind != SourceKind.MEASURES).toList();

  void assign(List<Path> audits) {
    List<AuditDigest> chosen = AuditBatch.digests(audits);
    Question.<List<Consumer<ReviewRecord>>>ask(
            page.getWorkbenchWindow().getShell(),
            Labels.text("workspace.assign.title-of", Texts.shorten(AuditBatch.name(audits), 50)),
            Labels.text("workspace.assign.message"),
            Labels.text("workspace.button.apply"),
            body -> form(body, chosen))
        .ifPresent(
            changes ->
                AuditBatch.run(
                    page,
                    Labels.text("workspace.assign.title"),
                    audits,
                    path -> {
                      AuditFile file = AuditFile.open(path);
                      changes.forEach(change -> change.accept(file.audit().getReview()));
                      if (!EcoreUtil.equals(
                          file.audit().getReview(), file.base().audit().getReview())) {
                        file.saveMerging();
                      }
                      return path;
                    }));
  }

  private static Question.Answer<List<Consumer<ReviewRecord>>> form(
      Composite body, List<AuditDigest> chosen) {
    List<String> people = Workload.people(OpenWorkspace.get().auditIndex().ours());
    SharedText owner =
        SharedText.of(
                body,
                Labels.text("model.feature.owner"),
                chosen,
                audit -> audit.engagement().owner())
            .suggesting(people);
    SharedText reviewer =
        SharedText.of(
                body,
                Labels.text("model.feature.reviewer"),
                chosen,
                audit -> audit.engagement().reviewer())
            .suggesting(people);
    SharedText due =
        SharedText.of(
            body,
            Labels.text("model.feature.due"),
            chosen,
            Facet.named("due").orElseThrow().text());
    due.text().setMessage(Labels.text("workspace.assign.date", LocalDate.now().plusMonths(1)));
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .applyTo(Widgets.label(body, Labels.text("workspace.assign.files")));
    Composite boxes = Widgets.grid(body, 2);
    Predicate<SourceKind> wasAwaited =
        kind -> chosen.stream().allMatch(audit -> audit.engagement().missing().contains(kind));
    Map<SourceKind, Button> files = new LinkedHashMap<>();
    FROM_THE_CLIENT.forEach(
        kind -> files.put(kind, Widgets.check(boxes, Place.label(kind), wasAwaited.test(kind))));
    return () -> {
      List<Consumer<ReviewRecord>> changes = new ArrayList<>();
      if (owner.isAnswered()) {
        String name = orNull(owner);
        changes.add(review -> review.setOwner(name));
      }
      if (reviewer.isAnswered()) {
        String name = orNull(reviewer);
        changes.add(review -> review.setReviewer(name));
      }
      if (due.isAnswered()) {
        String typed = orNull(due);
        LocalDate day =
            typed == null
                ? null
                : DateReader.of(Locale.getDefault(Locale.Category.FORMAT)).read(typed);
        changes.add(review -> review.setDue(day));
      }
      files.forEach(
          (kind, box) -> {
            boolean isAwaited = box.getSelection();
            if (isAwaited != wasAwaited.test(kind)) {
              changes.add(review -> request(review, kind, isAwaited));
            }
          });
      return changes;
    };
  }

  private static void request(ReviewRecord review, SourceKind kind, boolean isAwaited) {
    review.getRequested().remove(kind);
    if (isAwaited) {
      review.getRequested().add(kind);
    }
  }

  private static @Nullable String orNull(SharedText box) {
    String text = Texts.tidy(box.text().getText());
    return text.isEmpty() ? null : text;
  }
}
