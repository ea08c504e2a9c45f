package dev.expressive.examples.pad;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import dev.expressive.core.internal.Maths;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.HexFormat;
import java.util.Map;
import javax.swing.JLabel;

/** The pad's colours and type. */
final class Theme {
  static final Color BACKGROUND = new Color(0x14161F);
  static final Color CARD = new Color(0x1D2030);
  static final Color LINE = new Color(0x2C3045);
  static final Color TEXT = new Color(0xE9EBF5);
  static final Color MUTED = new Color(0x9399B2);
  static final Color ACCENT = new Color(0x7C8CFF);
  static final int GAP = 16;
  static final int ARC = 18;

  private Theme() {}

  static void install() {
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@background",
            hex(BACKGROUND),
            "@foreground",
            hex(TEXT),
            "@accentColor",
            hex(ACCENT),
            "@componentBackground",
            hex(LINE),
            "@buttonBackground",
            hex(LINE),
            "Slider.trackColor",
            "#3A3F5A",
            "Component.arc",
            "10",
            "TextComponent.arc",
            "10",
            "Button.arc",
            "10",
            "defaultFont",
            "13"));
    FlatDarkLaf.setup();
  }

  static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(),
        colour.getGreen(),
        colour.getBlue(),
        (int) (255 * Maths.clamp(opacity, 0, 1)));
  }

  /** A copy to draw smoothly with, which the caller disposes of. */
  static Graphics2D pen(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return pen;
  }

  /** A quiet label. What a file says is never read as HTML. */
  static JLabel label(String text) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    label.setForeground(MUTED);
    return label;
  }

  private static String hex(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
  }
}
