package dev.expressive.examples.pad;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** Builds the menu bar and the key bindings, so that each action's faults are shown. */
final class Menus {
  final JMenuBar bar = new JMenuBar();
  private final StatusLine status;
  private JMenu menu = new JMenu();

  Menus(StatusLine status) {
    this.status = status;
  }

  /** Starts a menu, which Alt and its first letter open. */
  Menus menu(String title) {
    menu = bar.add(new JMenu(title));
    menu.setMnemonic(KeyEvent.getExtendedKeyCodeForChar(title.charAt(0)));
    return this;
  }

  /** The keys are as {@link KeyStroke} writes them, with "command" for Ctrl or Cmd. */
  Menus item(String title, String keys, Runnable action) {
    boolean meta =
        Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() == KeyEvent.META_DOWN_MASK;
    JMenuItem item = menu.add(new JMenuItem(title));
    item.setName(title);
    item.setAccelerator(KeyStroke.getKeyStroke(keys.replace("command", meta ? "meta" : "ctrl")));
    item.addActionListener(event -> status.attempt(action));
    return this;
  }

  Menus separator() {
    menu.addSeparator();
    return this;
  }

  /** A key that works while a component has the focus. */
  void key(JComponent component, String keys, Runnable action) {
    component.getInputMap().put(KeyStroke.getKeyStroke(keys), keys);
    component
        .getActionMap()
        .put(
            keys,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                status.attempt(action);
              }
            });
  }
}
