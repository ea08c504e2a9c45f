package dev.expressive.examples.android;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class AndroidTest {
  /** What Android lacks or hides, and the optional decoders. */
  private static final List<String> ABSENT =
      List.of(
          "javax.sound.",
          "javax.xml.stream.",
          "java.awt.",
          "javax.swing.",
          "java.beans.",
          "javax.imageio.",
          "sun.misc.",
          "javazoom.",
          "net.sourceforge.jaad.");

  @Test
  void everyModuleWorksWithoutWhatAndroidLacks() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(new File(entry).toURI().toURL());
    }
    Set<String> askedFor = new TreeSet<>();
    try (URLClassLoader android =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (ABSENT.stream().anyMatch(name::startsWith)) {
              askedFor.add(name);
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        }) {
      Object done =
          android
              .loadClass(App.class.getName())
              .getMethod("run", byte[].class)
              .invoke(
                  null, (Object) Files.readAllBytes(Path.of("samples/petzold-minuet.musicxml")));
      assertThat(done.toString())
          .contains(
              "0 wrong, 0 extra, 0 missed",
              "followed to bar 4",
              "streamed 22050 frames",
              "drummed 16 strokes",
              "heard 3 notes",
              "longer: true",
              "with sound: true")
          .contains("refused: is MP3, which needs Java Sound and");
    }
    assertThat(askedFor)
        .allMatch(
            name -> name.startsWith("javax.sound.sampled."), "only the MP3 file asks for anything");
  }
}
