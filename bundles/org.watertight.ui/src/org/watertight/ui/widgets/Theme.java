package org.watertight.ui.widgets;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.watertight.presentation.chart.BalanceLayout;
import org.watertight.presentation.chart.Surface;

/** Colours and fonts that stay readable under the desktop's light or dark theme. */
public final class Theme {
  private Theme() {}

  public static Color background() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  public static Color text() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
  }

  public static Color quiet() {
    return pick(0x5B6B7A, 0xA9B4BF);
  }

  public static Color accent() {
    return pick(0x14527A, 0x8CC4EE);
  }

  public static Color link() {
    return pick(0x0B62C4, 0x7DB8FF);
  }

  public static Color error() {
    return pick(0xB3261E, 0xFF9D94);
  }

  public static Color warning() {
    return pick(0x8A5A00, 0xF2C469);
  }

  public static Color good() {
    return pick(0x1E7B3C, 0x7FD39A);
  }

  /** Behind the list of an editor's pages. */
  public static Color sidebar() {
    return pick(0xF3F6F9, 0x2A2E33);
  }

  public static Color errorFill() {
    return pick(0xFBDDDA, 0x5E2A26);
  }

  public static Color warningFill() {
    return pick(0xFFF1CC, 0x54431A);
  }

  public static Color selectionFill() {
    return pick(0xDCEBF7, 0x2B4A63);
  }

  public static Color field() {
    return pick(0xFFFFFF, 0x1B1D20);
  }

  public static Color rule() {
    return pick(0xE1E6EB, 0x474C52);
  }

  public static Color bar() {
    return pick(0x3D85B8, 0x5B9FD1);
  }

  public static Color fill(BalanceLayout.Tone tone) {
    return switch (tone) {
      case SUPPLY -> pick(0xCFE3F3, 0x25465F);
      case AUTHORISED -> pick(0xDCEBE4, 0x2E4A41);
      case REVENUE -> pick(0xCDE8D3, 0x27502F);
      case UNBILLED -> pick(0xEFEDA8, 0x4E4A24);
      case LOSS -> pick(0xF4DFD3, 0x57392A);
      case APPARENT -> pick(0xF8D0A0, 0x5F4518);
      case REAL -> pick(0xF0BDB4, 0x702E25);
    };
  }

  public static Color of(Surface.Ink ink) {
    return switch (ink) {
      case TEXT -> text();
      case QUIET -> quiet();
      case GRID -> rule();
      case STRESS -> error();
      case FIRST -> pick(0x2F6F9F, 0x6FAEDD);
      case SECOND -> pick(0x8FBCDC, 0x3C6E96);
      case THIRD -> pick(0x4E9A8B, 0x5FB5A4);
      case PALE -> pick(0xB4C2CE, 0x5F6E7B);
      case REVENUE -> fill(BalanceLayout.Tone.REVENUE);
      case UNBILLED -> fill(BalanceLayout.Tone.UNBILLED);
      case APPARENT -> fill(BalanceLayout.Tone.APPARENT);
      case REAL -> fill(BalanceLayout.Tone.REAL);
      case BACKGROUND -> pick(0xB9D7EE, 0x35678C);
      case REPORTED -> pick(0xF3C877, 0x8A6418);
      case UNREPORTED -> pick(0xE39A8B, 0x9C4535);
      case PALER -> pick(0xD3DBE2, 0x47525C);
    };
  }

  public static Font bold() {
    return font(1, SWT.BOLD);
  }

  /** The system font at a multiple of its size. The registry owns it. */
  public static Font font(double scale, int style) {
    String key = "watertight " + scale + " " + style;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      FontData data = Display.getCurrent().getSystemFont().getFontData()[0];
      fonts.put(
          key,
          new FontData[] {
            new FontData(data.getName(), (int) Math.round(data.getHeight() * scale), style)
          });
    }
    return fonts.get(key);
  }

  /** The width of so many digits, so that sizes follow the font. */
  public static int digits(Control control, int count) {
    return extent(control, "0".repeat(count)).x;
  }

  public static Point extent(Control control, String text) {
    GC gc = new GC(control);
    try {
      return gc.textExtent(text);
    } finally {
      gc.dispose();
    }
  }

  private static Color pick(int light, int dark) {
    int rgb = background().getRGB().getHSB()[2] < 0.5 ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
