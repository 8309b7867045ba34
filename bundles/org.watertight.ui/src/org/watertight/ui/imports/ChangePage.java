package org.watertight.ui.imports;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.ClientFiles;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.Intake;
import org.watertight.labels.Labels;
import org.watertight.store.StoreException;
import org.watertight.ui.widgets.Progress;
import org.watertight.ui.widgets.Widgets;

/** What a file would add to the audit, and what became of its rows. */
@NonNullByDefault({})
final class ChangePage extends WizardPage {
  private final Path path;
  private final Intake intake;
  private final Target target;
  private final boolean enters;
  private Optional<Addition> addition = Optional.empty();
  private AdditionPart file;
  private Optional<EffectPart> effect = Optional.empty();

  /**
   * @param enters false where the file goes back to a list of several, which shows their effect
   *     together
   */
  ChangePage(Path path, Intake intake, Target target, boolean enters) {
    super("change", intake.importer().name(), null);
    this.path = path;
    this.intake = intake;
    this.target = target;
    this.enters = enters;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    file = new AdditionPart(body);
    if (enters) {
      effect = Optional.of(new EffectPart(body, body, target));
      Widgets.paragraph(body, Labels.text("imports.change.one-edit", target.title()));
    }
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      read();
      effect.ifPresent(part -> part.show(addition.stream().toList()));
      setPageComplete(addition.isPresent());
    }
  }

  Additions additions() {
    return effect
        .map(EffectPart::additions)
        .orElseGet(() -> new Additions(addition.stream().toList(), Typed.keep, Earlier.corrected));
  }

  private void read() {
    addition = Optional.empty();
    file.show("");
    try {
      addition =
          Progress.run(
              getContainer(),
              Labels.text("imports.table.progress"),
              path,
              progress -> ClientFiles.read(intake, progress));
      setMessage(Labels.text("imports.classes.cancelled"), INFORMATION);
    } catch (StoreException problem) {
      setMessage(Labels.text("imports.change.unreadable"), ERROR);
      file.show(problem.getMessage());
    }
    addition.ifPresent(
        read -> {
          file.show(read);
          boolean isClean = read.problems().isEmpty() && read.change().caution().isEmpty();
          setMessage(
              Labels.text(isClean ? "sources.add.read" : "sources.add.read-with-remarks"),
              isClean ? NONE : WARNING);
        });
  }
}
