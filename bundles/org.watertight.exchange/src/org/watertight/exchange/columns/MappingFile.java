package org.watertight.exchange.columns;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.labels.Labels;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;

/** A mapping as JSON. Every version of this format that was released must stay readable. */
public final class MappingFile {
  public static final String EXTENSION = ".wtmap";

  /** The folder in a workspace. */
  public static final String FOLDER = "Mappings";

  private static final int VERSION = 1;
  private static final int MOST_BYTES = 1 << 20;

  private MappingFile() {}

  public static byte[] write(Mapping mapping) {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    var json = new JsonObject();
    json.addProperty("formatVersion", VERSION);
    json.add("columns", gson.toJsonTree(new LinkedHashMap<>(mapping.columns())));
    json.add("fixed", gson.toJsonTree(new LinkedHashMap<>(mapping.fixed())));
    ReadOptions options = mapping.options();
    options
        .decimalMark()
        .ifPresent(
            mark -> json.addProperty("decimal", mark == NumberReader.POINT ? "point" : "comma"));
    options
        .dateOrder()
        .ifPresent(
            order -> json.addProperty("dates", order == DateReader.DAY_FIRST ? "dmy" : "mdy"));
    options.encoding().ifPresent(charset -> json.addProperty("encoding", charset.name()));
    options.sheet().ifPresent(sheet -> json.addProperty("sheet", sheet));
    return (gson.toJson(json) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  public static Mapping read(Path file) throws IOException, UnreadableException {
    if (Files.size(file) > MOST_BYTES) {
      throw new UnreadableException(Labels.text("exchange.mapping.too-large"));
    }
    try {
      JsonObject json =
          JsonParser.parseString(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
              .getAsJsonObject();
      if (json.get("formatVersion").getAsInt() > VERSION) {
        throw new UnreadableException(Labels.text("exchange.mapping.newer"));
      }
      var mapping =
          new Mapping(
              texts(json, "columns"),
              texts(json, "fixed"),
              new ReadOptions(
                  text(json, "decimal")
                      .map(
                          mark ->
                              Objects.requireNonNull(
                                  Map.of("point", NumberReader.POINT, "comma", NumberReader.COMMA)
                                      .get(mark))),
                  text(json, "dates")
                      .map(
                          order ->
                              Objects.requireNonNull(
                                  Map.of("dmy", DateReader.DAY_FIRST, "mdy", DateReader.MONTH_FIRST)
                                      .get(order))),
                  Optional.empty(),
                  text(json, "sheet"),
                  text(json, "encoding").map(Charset::forName)));
      check(mapping);
      return mapping;
    } catch (RuntimeException damage) {
      throw new UnreadableException(Labels.text("exchange.mapping.damaged"));
    }
  }

  private static void check(Mapping mapping) throws UnreadableException {
    for (String heading : mapping.columns().values()) {
      if (!heading.isEmpty() && Heading.of(heading).isEmpty()) {
        throw new UnreadableException(Labels.text("exchange.mapping.unknown-column", heading));
      }
    }
    for (String name : mapping.fixed().keySet()) {
      if (Column.ALL.stream()
          .noneMatch(column -> column.name().equals(name) && !(column instanceof Column.Numeric))) {
        throw new UnreadableException(Labels.text("exchange.mapping.unknown-fixed", name));
      }
    }
  }

  private static Optional<String> text(JsonObject json, String name) {
    return Optional.ofNullable(json.get(name)).map(JsonElement::getAsString);
  }

  private static Map<String, String> texts(JsonObject json, String name) {
    Map<String, String> texts = new LinkedHashMap<>();
    Optional.ofNullable(json.getAsJsonObject(name))
        .ifPresent(
            object -> object.asMap().forEach((key, value) -> texts.put(key, value.getAsString())));
    return texts;
  }
}
