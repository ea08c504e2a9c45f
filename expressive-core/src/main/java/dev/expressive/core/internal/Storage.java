package dev.expressive.core.internal;

import dev.expressive.core.ExpressiveException;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Opens files for every reader and writer, so that their errors all name the file and the cause.
 */
public final class Storage {
  private Storage() {}

  /** Makes a value of a stream's content. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  /** Puts content on a stream. */
  @FunctionalInterface
  public interface Printer {
    void print(OutputStream out) throws IOException;
  }

  /** The JDK's stream over a pipe fails when asked how much is left. */
  private static final class Pipe extends FilterInputStream {
    Pipe(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  public static <T> T read(Path file, Parser<T> parser) {
    refuseFolder(file);
    try (InputStream in = Files.newInputStream(file)) {
      return read(Files.isRegularFile(file) ? in : new Pipe(in), parser);
    } catch (IOException e) {
      throw failure("cannot be read", e).at(file.toString());
    } catch (ExpressiveException e) {
      throw e.at(file.toString());
    }
  }

  /** Leaves the stream open. */
  public static <T> T read(InputStream in, Parser<T> parser) {
    try {
      return parser.parse(in);
    } catch (IOException e) {
      throw failure("cannot be read", e);
    } catch (OutOfMemoryError e) {
      // Input within the limits may still outgrow a small heap. What was read is garbage by now.
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new ExpressiveException(
          "needs more than the " + megabytes + " MB of memory that Java was given; raise -Xmx", e);
    }
  }

  /** Writes beside the target and moves into place, so that a failure leaves the old file whole. */
  public static void write(Path file, Printer printer) {
    refuseFolder(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        try (OutputStream pipe = Files.newOutputStream(file)) {
          write(pipe, printer);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, printer);
      }
    } catch (NoSuchFileException e) {
      throw new ExpressiveException(file + ": cannot be written: its folder does not exist", e);
    } catch (IOException e) {
      throw failure("cannot be written", e).at(file.toString());
    } catch (ExpressiveException e) {
      throw e.at(file.toString());
    }
  }

  /** Flushes the stream and leaves it open. */
  public static void write(OutputStream out, Printer printer) {
    try {
      OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
      printer.print(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw failure("cannot be written", e);
    }
  }

  private static void replace(Path target, Printer printer) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString()); // a move would pass its protection by
    }
    String unique = Long.toHexString(java.util.concurrent.ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".expressive-" + unique + ".part");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        write(Channels.newOutputStream(channel), printer);
        channel.force(false);
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void refuseFolder(Path file) {
    if (Files.isDirectory(file)) {
      throw new ExpressiveException(file + ": is a folder, not a file");
    }
  }

  private static ExpressiveException failure(String what, IOException e) {
    String cause = e.getMessage();
    if (e instanceof NoSuchFileException) {
      return new ExpressiveException("no such file", e);
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof FileSystemException system) {
      cause = system.getReason();
    }
    return new ExpressiveException(cause == null ? what : what + ": " + cause, e);
  }
}
