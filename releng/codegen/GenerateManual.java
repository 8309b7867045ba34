import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns the pages that the README lists into the manual that is shipped, and fails on a link that
 * leads nowhere. Arguments: the checkout, and the folder to write.
 */
public final class GenerateManual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern LISTED = Pattern.compile("(?m)^\\| \\[(.+)]\\(docs/(.+)\\.md\\)");
  private static final Pattern LINK = Pattern.compile("(?:href|src)=\"([^\":#]*)(?:#([^\"]*))?\"");
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en"><meta charset="utf-8"><title>Watertight manual</title>
      <style>
      body { display: flex; gap: 3em; margin: 2em; font: 16px/1.5 sans-serif; color: #1d2833 }
      nav { flex: 0 0 13em } nav a { display: block; margin: .4em 0 } main { max-width: 56em; min-width: 0 }
      h1, h2, h3, nav a { color: #14527a } h1 { margin-top: 0 } img { max-width: 100%%; border: 1px solid #d3dbe2 }
      table { border-collapse: collapse; margin: 1em 0 } pre { padding: .8em; overflow: auto; background: #f2f5f8 }
      th, td { padding: .3em .7em; border-bottom: 1px solid #d3dbe2; text-align: left; vertical-align: top }
      </style>
      <nav><a href="index.html"><b>Watertight</b></a>%s</nav>
      <main>%s</main></html>
      """;

  private GenerateManual() {}

  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(arguments[0]);
    Path out = Path.of(arguments[1]);
    String readme = Files.readString(checkout.resolve("README.md"));
    List<MatchResult> listed = LISTED.matcher(readme).results().toList();
    Map<String, String> pages = new LinkedHashMap<>();
    String contents = readme.substring(readme.indexOf("## Manual") + 1);
    pages.put(
        "index.html",
        html(contents.substring(0, contents.lastIndexOf('|') + 1).replace("(docs/", "(")));
    for (MatchResult page : listed) {
      pages.put(
          page.group(2) + ".html",
          html(Files.readString(checkout.resolve("docs/" + page.group(2) + ".md"))));
    }
    String menu =
        listed.stream()
            .map(page -> "<a href=\"" + page.group(2) + ".html\">" + page.group(1) + "</a>")
            .collect(Collectors.joining());
    Files.createDirectories(out.resolve("images"));
    for (Map.Entry<String, String> page : pages.entrySet()) {
      Files.writeString(out.resolve(page.getKey()), PAGE.formatted(menu, page.getValue()));
      for (MatchResult link : LINK.matcher(page.getValue()).results().toList()) {
        String target = link.group(1).isEmpty() ? page.getKey() : link.group(1);
        if (target.startsWith("images/")) {
          Files.copy(
              checkout.resolve("docs").resolve(target),
              out.resolve(target),
              StandardCopyOption.REPLACE_EXISTING);
        } else if (!pages.containsKey(target)
            || (link.group(2) != null
                && !pages.get(target).contains("id=\"" + link.group(2) + "\""))) {
          throw new IllegalStateException(page.getKey() + " has a broken link: " + link.group());
        }
      }
    }
  }

  private static String html(String markdown) {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .build()
        .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown))
        .replaceAll("(href=\"[a-z-]+)\\.md", "$1.html");
  }
}
