package org.watertight.cli;

import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.watertight.presentation.topics.Topic;
import org.watertight.presentation.topics.Topics;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that picks sections of an audit's results. */
final class SectionsOption {
  @Option(
      names = "--sections",
      paramLabel = "NAME",
      split = ",",
      order = 7,
      converter = Keys.class,
      completionCandidates = Keys.class,
      description = "Sections of the full report: ${COMPLETION-CANDIDATES}. Default: all.")
  @Nullable
  List<Topic> named;

  List<Topic> topics() {
    List<Topic> wanted = named;
    return wanted != null ? wanted : Topics.ALL;
  }

  /** Lists the topics by their keys, and finds one by its key. */
  @NonNullByDefault({})
  static final class Keys implements CommandLine.ITypeConverter<Topic>, Iterable<String> {
    @Override
    public Topic convert(String key) {
      return Topics.named(key)
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + key + "' is not one of " + String.join(", ", this)));
    }

    @Override
    public @NonNull Iterator<String> iterator() {
      return Topics.ALL.stream().map(Topic::key).iterator();
    }
  }
}
