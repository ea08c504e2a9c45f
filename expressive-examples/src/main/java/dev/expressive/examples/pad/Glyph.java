package dev.expressive.examples.pad;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import javax.swing.Icon;

/** The signs on the transport's buttons, drawn so that they need no font. */
enum Glyph implements Icon {
  PLAY,
  PAUSE,
  STOP,
  LOOP;

  private static final int SIZE = 16;

  @Override
  public void paintIcon(Component button, Graphics graphics, int x, int y) {
    Graphics2D pen = Theme.pen(graphics);
    pen.translate(x, y);
    pen.setColor(button.getForeground());
    switch (this) {
      case PLAY -> pen.fill(new Polygon(new int[] {3, 15, 3}, new int[] {1, 8, 15}, 3));
      case PAUSE -> {
        pen.fillRoundRect(2, 1, 4, 14, 2, 2);
        pen.fillRoundRect(10, 1, 4, 14, 2, 2);
      }
      case STOP -> pen.fillRoundRect(2, 2, 12, 12, 3, 3);
      case LOOP -> {
        pen.setStroke(new BasicStroke(2));
        pen.drawArc(2, 2, 12, 12, 45, 290);
        pen.fill(new Polygon(new int[] {15, 15, 9}, new int[] {0, 6, 6}, 3));
      }
    }
    pen.dispose();
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
