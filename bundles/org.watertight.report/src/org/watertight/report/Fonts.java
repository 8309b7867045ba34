package org.watertight.report;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;
import org.openpdf.text.FontFactory;
import org.osgi.framework.FrameworkUtil;

/** The bundled fonts. The PDF writer and the chart renderer each need to be told of them. */
final class Fonts {
  private Fonts() {}

  static void register() throws IOException {
    for (String name : List.of("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")) {
      URL unpacked =
          FileLocator.toFileURL(FrameworkUtil.getBundle(Fonts.class).getEntry("fonts/" + name));
      try {
        File file = URIUtil.toFile(URIUtil.toURI(unpacked));
        FontFactory.register(file.getPath());
        GraphicsEnvironment.getLocalGraphicsEnvironment()
            .registerFont(Font.createFont(Font.TRUETYPE_FONT, file));
      } catch (URISyntaxException | FontFormatException failure) {
        throw new IOException(name + " cannot be loaded", failure);
      }
    }
  }
}
