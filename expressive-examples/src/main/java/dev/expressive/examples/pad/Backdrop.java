package dev.expressive.examples.pad;

import dev.expressive.core.ExpressiveException;
import dev.expressive.core.internal.Maths;
import dev.expressive.core.internal.Storage;
import dev.expressive.core.space.ControlSpace;
import dev.expressive.core.space.Point;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** What lies behind a space: a wash of its intentions' colours, or a picture. */
final class Backdrop {
  private static final int WASH_PIXELS = 96;
  private static final int LARGEST_PICTURE_PIXELS = 2048;

  /** Round the corners from the upper right: amber, rose, indigo, teal, and amber again. */
  private static final double[] HUES = {1.09, 0.94, 0.66, 0.47, 0.09};

  private Backdrop() {}

  /** A hue for each direction, purer away from the middle. */
  static Color colourOf(Point place) {
    double quadrant = (Math.atan2(place.y(), place.x()) / (Math.PI / 2) + 3.5) % 4;
    int index = (int) quadrant;
    double hue = Maths.between(HUES[index], HUES[index + 1], quadrant - index);
    double strength = Math.tanh(3 * place.distanceTo(Point.ORIGIN));
    return Color.getHSBColor(
        (float) hue, (float) (0.74 * strength), (float) (0.78 + 0.22 * strength));
  }

  /** Each place in the colours of the intentions, as much as each counts there. */
  static BufferedImage wash(ControlSpace space, double extent) {
    List<Color> colours = space.intentions().stream().map(each -> colourOf(each.point())).toList();
    BufferedImage image = new BufferedImage(WASH_PIXELS, WASH_PIXELS, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < WASH_PIXELS; row++) {
      for (int column = 0; column < WASH_PIXELS; column++) {
        double x = extent * ((column + 0.5) * 2 / WASH_PIXELS - 1);
        double y = extent * (1 - (row + 0.5) * 2 / WASH_PIXELS);
        double[] weights = space.weightsAt(Point.nearest(x, y));
        image.setRGB(
            column,
            row,
            (mix(colours, weights, Color::getRed) << 16)
                | (mix(colours, weights, Color::getGreen) << 8)
                | mix(colours, weights, Color::getBlue));
      }
    }
    return image;
  }

  /** Grey counts for nothing, so that the neutral middle stays dark. */
  private static int mix(List<Color> colours, double[] weights, ToIntFunction<Color> channel) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      Color colour = colours.get(i);
      int grey = Math.min(colour.getRed(), Math.min(colour.getGreen(), colour.getBlue()));
      sum += weights[i] * (channel.applyAsInt(colour) - grey);
    }
    return (int) Maths.clamp(channel.applyAsInt(Theme.CARD) + 0.62 * sum, 0, 255);
  }

  /** A picture, thinned out while it is read if it is huge. */
  static BufferedImage read(Path file) {
    return Storage.read(
        file,
        in -> {
          try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
              throw new ExpressiveException("is not a PNG, JPEG, GIF or BMP picture");
            }
            return decode(readers.next(), stream);
          }
        });
  }

  private static BufferedImage decode(ImageReader reader, ImageInputStream stream)
      throws IOException {
    try {
      reader.setInput(stream);
      int step = 1 + Math.max(reader.getWidth(0), reader.getHeight(0)) / LARGEST_PICTURE_PIXELS;
      ImageReadParam settings = reader.getDefaultReadParam();
      settings.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, settings);
    } catch (RuntimeException e) {
      throw new ExpressiveException("is a damaged picture", e);
    } finally {
      reader.dispose();
    }
  }
}
