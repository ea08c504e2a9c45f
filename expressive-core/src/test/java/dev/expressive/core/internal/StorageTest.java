package dev.expressive.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.expressive.core.ExpressiveException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @TempDir Path folder;

  /** Ends its JVM as a kill does, with no clean-up, when half a file is written. */
  static final class Killed {
    public static void main(String[] arguments) {
      Storage.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[1 << 20]);
            Runtime.getRuntime().halt(9);
          });
    }
  }

  @Test
  void aFullDiskLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
    Path file = Files.writeString(folder.resolve("take.mid"), "old");
    assertThatThrownBy(
            () ->
                Storage.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(ExpressiveException.class)
        .hasMessage(file + ": cannot be written: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("take.mid");
  }

  @Test
  void aKillInTheMiddleOfAWriteLeavesTheOldFileWhole() throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("take.mid"), "old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Killed.class.getName(),
                file.toString())
            .start();
    assertThat(writer.waitFor()).isEqualTo(9);
    assertThat(file).hasContent("old");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNamedPipeIsReadLikeAFile() throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    CompletableFuture<Void> sent =
        CompletableFuture.runAsync(() -> Storage.write(pipe, out -> out.write(new byte[] {1, 2})));
    byte[] read = Storage.read(pipe, in -> Limits.readAll(in, 100));
    sent.join();
    assertThat(read).containsExactly(1, 2);
  }

  @Test
  void aFilePastTheLimitIsRefusedByItsSize() throws IOException {
    Path file = folder.resolve("huge.mxl");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> Storage.read(file, Limits::bounded))
        .hasMessage(file + ": is larger than the limit of 200 MB");
  }

  @Test
  void whatOutgrowsTheHeapNamesTheFileAndTheRemedy() throws IOException {
    Path file = Files.createFile(folder.resolve("large.xml"));
    assertThatThrownBy(() -> Storage.read(file, in -> new long[Integer.MAX_VALUE]))
        .isInstanceOf(ExpressiveException.class)
        .hasMessageContainingAll("large.xml", "-Xmx");
  }
}
