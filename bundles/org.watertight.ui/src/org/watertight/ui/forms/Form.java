package org.watertight.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.labels.Labels;
import org.watertight.model.inputs.Place;

/** A page of the editor, as a list of sections. */
public record Form(String titleKey, List<FormSection> groups) {
  Form(String titleKey, FormSection... groups) {
    this(titleKey, List.of(groups));
  }

  /** A page is known by its title's key. Comparing its sections would be slow, and no better. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form form && titleKey.equals(form.titleKey);
  }

  @Override
  public int hashCode() {
    return titleKey.hashCode();
  }

  public String title() {
    return Labels.text(titleKey);
  }

  /** The page on which the place, or the row that it lies in, is edited. */
  public static Optional<Form> with(Place place, List<Form> forms) {
    return first(forms, group -> group.hasInDetail(place))
        .or(() -> first(forms, group -> group.has(place)));
  }

  private static Optional<Form> first(List<Form> forms, Predicate<FormSection> fits) {
    return forms.stream().filter(form -> form.groups.stream().anyMatch(fits)).findFirst();
  }
}
