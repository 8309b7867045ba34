package org.watertight.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import org.eclipse.birt.report.engine.api.HTMLRenderOption;
import org.eclipse.birt.report.engine.api.HTMLServerImageHandler;
import org.eclipse.birt.report.engine.api.IImage;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes BIRT's HTML one file that needs nothing else. */
final class WebPage {
  private WebPage() {}

  static HTMLRenderOption options() {
    var options = new HTMLRenderOption();
    options.setImageHandler(new InlineImages());
    options.setEnableAgentStyleEngine(true);
    options.setHtmlPagination(false);
    options.setMasterPageContent(true);
    return options;
  }

  /**
   * Without BIRT's scripts, which only serve its own viewer, and with a title, a language and a
   * page's width.
   */
  static byte[] mend(byte[] html, String title, String language) {
    String head =
        "<title>"
            + title.replace("&", "&amp;").replace("<", "&lt;")
            + "</title><meta name=\"viewport\" content=\"width=800\"><style>body{width:186mm;margin:2em auto!important;background:#fff}</style></head>";
    return new String(html, StandardCharsets.UTF_8)
        .replaceAll("(?s)<script\\b.*?</script>|<title>.*?</title>", "")
        .replaceAll(
            "font-family: ?(\"|&#34;|&quot;)DejaVu Sans\\1",
            "font-family: Verdana, DejaVu Sans, sans-serif")
        .replaceAll(
            "font-family: ?(\"|&#34;|&quot;)Source Sans Pro\\1(, ?\\1DejaVu Sans\\1)?",
            "font-family: Source Sans Pro, Trebuchet MS, Verdana, sans-serif")
        .replaceFirst("<html[^>]*>", "<html lang=\"" + language + "\">")
        .replaceFirst("</head>", Matcher.quoteReplacement(head))
        .getBytes(StandardCharsets.UTF_8);
  }

  @NonNullByDefault({})
  private static final class InlineImages extends HTMLServerImageHandler {
    @Override
    protected String handleImage(IImage image, Object context, String prefix, boolean needMap) {
      byte[] data = image.getImageData();
      return "data:"
          + (data.length > 0 && data[0] == '<' ? "image/svg+xml" : Photos.type(data))
          + ";base64,"
          + Base64.getEncoder().encodeToString(data);
    }
  }
}
