package org.watertight.model.inputs;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditFactory;
import org.watertight.model.audit.Comment;
import org.watertight.model.audit.Note;

/** What reviewers have asked about an audit, and what was answered. */
public final class Comments {
  private Comments() {}

  /** The open ones first, and the oldest first among those. */
  public static List<Comment> all(Audit audit) {
    return inOrder(audit.getReview().getComments()).stream()
        .sorted(Comparator.comparing(comment -> !isOpen(comment)))
        .toList();
  }

  public static List<Comment> open(Audit audit) {
    return all(audit).stream().filter(Comments::isOpen).toList();
  }

  public static boolean isOpen(Comment comment) {
    return comment.getResolvedBy() == null;
  }

  /** The comment and its answers, in the order in which they were written. */
  public static List<Note> thread(Comment comment) {
    return Stream.<Note>concat(Stream.of(comment), inOrder(comment.getReplies()).stream()).toList();
  }

  /** The comment is on the whole page until it is given a subject. */
  public static Comment add(Audit audit, String page, String author, String text) {
    Comment comment = written(AuditFactory.eINSTANCE.createComment(), author, text);
    comment.setPage(page);
    audit.getReview().getComments().add(comment);
    return comment;
  }

  public static void answer(Comment comment, String author, String text) {
    comment.getReplies().add(written(AuditFactory.eINSTANCE.createNote(), author, text));
  }

  private static <T extends @NonNull Note> T written(T note, String author, String text) {
    note.setId(UUID.randomUUID().toString());
    note.setAuthor(author);
    note.setWritten(LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS));
    note.setText(text.strip().replace("\r\n", "\n"));
    return note;
  }

  /** A merge puts a colleague's notes anywhere in the list. */
  private static <T extends Note> List<T> inOrder(List<T> notes) {
    return notes.stream()
        .sorted(
            Comparator.comparing(
                Note::getWritten, Comparator.nullsFirst(Comparator.naturalOrder())))
        .toList();
  }
}
