package dev.expressive.examples.pad;

import dev.expressive.core.internal.Lazy;
import dev.expressive.examples.manners.Outputs;
import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;

/** The questions that the pad asks. */
interface Dialogs {
  Optional<Path> open(String title);

  /** Asks before it gives a file that exists. A name with no ending gets the suggested one's. */
  Optional<Path> save(String title, String suggestedName);

  boolean confirm(String question);

  /** In windows above a parent, starting in a folder. */
  static Dialogs over(Component parent, Path folder) {
    Lazy<JFileChooser> lazy = new Lazy<>(() -> new JFileChooser(folder.toFile()));
    return new Dialogs() {
      @Override
      public Optional<Path> open(String title) {
        JFileChooser chooser = lazy.get();
        chooser.setDialogTitle(title);
        return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
            ? Optional.of(chooser.getSelectedFile().toPath())
            : Optional.empty();
      }

      @Override
      public Optional<Path> save(String title, String suggestedName) {
        JFileChooser chooser = lazy.get();
        chooser.setDialogTitle(title);
        chooser.setSelectedFile(new java.io.File(chooser.getCurrentDirectory(), suggestedName));
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
          return Optional.empty();
        }
        Path chosen = chooser.getSelectedFile().toPath();
        String ending = suggestedName.substring(suggestedName.lastIndexOf('.'));
        return Optional.of(
                Outputs.extensionOf(chosen).isEmpty() ? Path.of(chosen + ending) : chosen)
            .filter(file -> !Files.exists(file) || confirm("Replace " + file.getFileName() + "?"));
      }

      @Override
      public boolean confirm(String question) {
        return JOptionPane.showConfirmDialog(
                parent, question, "Expressive", JOptionPane.OK_CANCEL_OPTION)
            == JOptionPane.OK_OPTION;
      }
    };
  }
}
