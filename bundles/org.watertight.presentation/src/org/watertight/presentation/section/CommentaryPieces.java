package org.watertight.presentation.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Commentaries;

/**
 * Sets out the consultant's commentary on a section as paragraphs, lists and pictures. Whatever
 * else she has typed stays plain text.
 */
public final class CommentaryPieces {
  private static final Pattern BULLET = Pattern.compile("^[-*•–]\\h+(.+)");
  private static final Pattern NUMBER = Pattern.compile("^(\\d{1,3})[.)]\\h+(.+)");

  private final SectionWriter section = new SectionWriter();
  private final String key;
  private final Map<String, String> pictures;
  private final List<String> lines = new ArrayList<>();
  private final List<String> bullets = new ArrayList<>();
  private final List<String> numbered = new ArrayList<>();
  private int written;

  private CommentaryPieces(String key, Map<String, String> pictures) {
    this.key = key;
    this.pictures = pictures;
  }

  public static List<Piece> of(Audit audit, String section) {
    var pieces =
        new CommentaryPieces(section + ".commentary.", Commentaries.pictures(audit, section));
    Commentaries.text(audit, section).lines().map(String::strip).forEach(pieces::add);
    pieces.endBlock();
    return pieces.section.finish(section, "").pieces();
  }

  /** A line without its bullet or number. */
  public static String withoutMark(String line) {
    return NUMBER.matcher(BULLET.matcher(line.strip()).replaceFirst("$1")).replaceFirst("$2");
  }

  private void add(String line) {
    Matcher bullet = BULLET.matcher(line);
    Matcher number = NUMBER.matcher(line);
    Optional<String> picture =
        pictures.keySet().stream()
            .filter(name -> line.contains(Commentaries.mark(name)))
            .findFirst();
    if (picture.isPresent()) {
      endBlock();
      section.photo(
          key + ++written,
          line.replace(Commentaries.mark(picture.get()), "").strip(),
          pictures.get(picture.get()));
    } else if (line.isEmpty()) {
      // A numbered list goes on after a blank line.
      if (numbered.isEmpty()) {
        endBlock();
      }
    } else if (bullet.matches()) {
      addTo(bullets, bullet.group(1));
    } else if (number.matches() && Integer.parseInt(number.group(1)) == numbered.size() + 1) {
      addTo(numbered, number.group(2));
    } else if (number.matches() && Integer.parseInt(number.group(1)) == 1) {
      endBlock();
      numbered.add(number.group(2));
    } else {
      addTo(lines, line);
    }
  }

  private void addTo(List<String> block, String line) {
    if (block.isEmpty()) {
      endBlock();
    }
    block.add(line);
  }

  /** At most one of the three has any lines. */
  private void endBlock() {
    String next = key + ++written;
    section.paragraph(next, String.join("\n", lines), Piece.Role.COMMENTARY);
    section.list(next, "", List.copyOf(bullets), false);
    section.list(next, "", List.copyOf(numbered), true);
    Stream.of(lines, bullets, numbered).forEach(List::clear);
  }
}
