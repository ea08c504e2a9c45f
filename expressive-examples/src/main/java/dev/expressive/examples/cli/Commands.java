package dev.expressive.examples.cli;

import dev.expressive.examples.learn.ClassifyCommand;
import dev.expressive.examples.learn.CompareCommand;
import dev.expressive.examples.learn.LearnCommand;
import dev.expressive.examples.sound.AnalyzeCommand;
import dev.expressive.examples.sound.TransformCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The commands by name. Only the one that is called is loaded, since describing them all slows the
 * start.
 */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "render",
          "play",
          "follow",
          "align",
          "analyze",
          "transform",
          "learn",
          "classify",
          "compare",
          "list");
  private static final Set<String> SHARED_FLAGS = Set.of("-v", "--verbose", "-q", "--quiet");

  private Commands() {}

  static List<Object> neededFor(String... arguments) {
    boolean known = arguments.length > 0 && NAMES.contains(arguments[0]);
    return (known ? List.of(arguments[0]) : NAMES).stream().map(Commands::named).toList();
  }

  /** The flags that every command has may also stand before its name, and so may "help". */
  static String[] commandFirst(String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    List<String> flags = words.stream().takeWhile(SHARED_FLAGS::contains).toList();
    words.subList(0, flags.size()).clear();
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
      return words.toArray(String[]::new);
    }
    words.addAll(Math.min(1, words.size()), words.isEmpty() ? List.of() : flags);
    return words.toArray(String[]::new);
  }

  private static Object named(String name) {
    return switch (name) {
      case "render" -> new RenderCommand();
      case "play" -> new PlayCommand();
      case "follow" -> new FollowCommand();
      case "align" -> new AlignCommand();
      case "analyze" -> new AnalyzeCommand();
      case "transform" -> new TransformCommand();
      case "learn" -> new LearnCommand();
      case "classify" -> new ClassifyCommand();
      case "compare" -> new CompareCommand();
      case "list" -> new ListCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
