package dev.expressive.examples.pad;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingConstants;

/** A slider with its reading, which tells only of changes that the user makes. */
@SuppressWarnings("serial")
final class Dial extends JPanel {
  private final JSlider slider;
  private final JLabel reading = new JLabel("", SwingConstants.RIGHT);
  private final IntFunction<String> text;
  private boolean showing;

  Dial(String name, int low, int high, IntFunction<String> text, IntConsumer change) {
    super(new BorderLayout(2, 0));
    this.text = text;
    slider = new JSlider(low, high, low);
    slider.setName(name);
    slider.getAccessibleContext().setAccessibleName(name);
    slider.setOpaque(false);
    slider.setPreferredSize(new Dimension(110, 22));
    slider.addChangeListener(
        event -> {
          if (!showing) {
            reading.setText(text.apply(slider.getValue()));
            change.accept(slider.getValue());
          }
        });
    reading.setPreferredSize(new Dimension(42, 22));
    setOpaque(false);
    add(slider);
    add(reading, BorderLayout.EAST);
  }

  /** A value beyond the slider's ends is still read out as it is. */
  void display(int value) {
    if (!slider.getValueIsAdjusting()) {
      showing = true;
      slider.setValue(value);
      reading.setText(text.apply(value));
      showing = false;
    }
  }
}
