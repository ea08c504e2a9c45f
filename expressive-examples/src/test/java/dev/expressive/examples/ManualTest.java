package dev.expressive.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java compiles and runs, and its links lead somewhere. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]*)(?:#([^)]*))?\\)");

  private static final String PACKAGES =
      """
      java.nio.file java.time java.util javax.sound.midi dev.expressive.core.alignment
      dev.expressive.core.cue dev.expressive.core.learning dev.expressive.core.musicxml
      dev.expressive.core.performance dev.expressive.core.performer dev.expressive.core.score
      dev.expressive.core.space dev.expressive.core.style dev.expressive.emt dev.expressive.midi
      dev.expressive.rbfn dev.expressive.rbfn.network dev.expressive.sinusoidal
      dev.expressive.sinusoidal.consistency dev.expressive.synth dev.expressive.instruments
      dev.expressive.sinusoidal.conversion dev.expressive.core.assessment""";

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")))
          .sorted()
          .toList()
          .stream();
    }
  }

  @Test
  @Timeout(600)
  void everySnippetCompilesAndRuns(@TempDir Path folder) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    List<String> snippets = new ArrayList<>();
    for (Path page : pages().toList()) {
      for (MatchResult snippet : JAVA.matcher(Files.readString(page)).results().toList()) {
        Matcher own = Pattern.compile("public (?:final )?class (\\w+)").matcher(snippet.group(1));
        boolean whole = own.find();
        String name =
            whole
                ? own.group(1)
                : page.getFileName().toString().replaceAll("\\W", "_") + snippets.size();
        arguments.add(
            Files.writeString(
                    folder.resolve(name + ".java"),
                    whole ? snippet.group(1) : wrapped(name, snippet.group(1)))
                .toString());
        snippets.add(name);
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();

    int status =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));

    assertThat(status).as(errors.toString(UTF_8)).isZero();
    assertThat(snippets).hasSizeGreaterThan(10);
    run(snippets, folder);
  }

  /** In a process of its own, since the snippets name files in the working directory. */
  private static void run(List<String> snippets, Path folder)
      throws IOException, InterruptedException {
    Files.copy(Path.of("samples/mozart-k545.musicxml"), folder.resolve("mozart-k545.musicxml"));
    String classPath =
        Stream.concat(
                Stream.of(folder),
                Arrays.stream(
                        System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1))
                    .map(Path::of))
            .map(entry -> entry.toAbsolutePath().toString())
            .collect(Collectors.joining(java.io.File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                Given.class.getName()));
    command.addAll(snippets);
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    } finally {
      process.destroy();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (MatchResult link :
        LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```", "")).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchorOf))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  private static String wrapped(String name, String statements) {
    String imports =
        Arrays.stream(PACKAGES.split("\\s+"))
            .map(each -> "import " + each + ".*;")
            .collect(Collectors.joining());
    return ("%1$s public class %2$s extends %3$s { public %2$s() throws Exception {}"
            + " protected void run() throws Exception {%n%4$s}}")
        .formatted(imports, name, Given.class.getName(), statements);
  }

  private static String anchorOf(String heading) {
    return heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT);
  }
}
