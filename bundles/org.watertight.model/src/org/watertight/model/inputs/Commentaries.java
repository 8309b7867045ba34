package org.watertight.model.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.Commentary;
import org.watertight.model.audit.CommentaryPicture;
import org.watertight.model.text.Texts;

/**
 * The consultant's own words and pictures for each section of the reports. A picture stands where a
 * line of the text starts with its name in double brackets.
 */
public final class Commentaries {
  private Commentaries() {}

  /** Empty where there is none. */
  public static String text(Audit audit, String section) {
    return of(audit, section).map(each -> Texts.orEmpty(each.getText())).orElse("");
  }

  /** Each picture's file in Base64, by its name. */
  public static Map<String, String> pictures(Audit audit, String section) {
    Map<String, String> pictures = new LinkedHashMap<>();
    of(audit, section)
        .ifPresent(
            commentary ->
                commentary
                    .getPictures()
                    .forEach(
                        picture ->
                            pictures.put(
                                Texts.orEmpty(picture.getName()),
                                Texts.orEmpty(picture.getData()))));
    return pictures;
  }

  /** What stands in the text for a picture. */
  public static String mark(String name) {
    return "[[" + name + "]]";
  }

  /** Replaces a section's commentary. Of the pictures, it keeps those that the text places. */
  public static void write(Audit audit, String section, String text, Map<String, String> pictures) {
    audit.getReview().getCommentary().removeIf(each -> section.equals(each.getSection()));
    if (text.isBlank()) {
      return;
    }
    Commentary commentary = AuditFactory.eINSTANCE.createCommentary();
    commentary.setSection(section);
    commentary.setText(text.strip().replace("\r\n", "\n"));
    pictures.forEach(
        (name, data) -> {
          if (text.contains(mark(name))) {
            CommentaryPicture picture = AuditFactory.eINSTANCE.createCommentaryPicture();
            picture.setName(name);
            picture.setData(data);
            commentary.getPictures().add(picture);
          }
        });
    audit.getReview().getCommentary().add(commentary);
  }

  private static Optional<Commentary> of(Audit audit, String section) {
    return audit.getReview().getCommentary().stream()
        .filter(each -> section.equals(each.getSection()))
        .findFirst();
  }
}
