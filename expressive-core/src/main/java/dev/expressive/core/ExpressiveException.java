package dev.expressive.core;

/**
 * Input that cannot be used, or a file that cannot be read or written. The message is fit to show
 * to a person: it names the file and the place in it, where there are any, and the cause.
 *
 * <p>Every module also raises it for a number out of range and for an unknown name. A null where
 * none is allowed raises {@link NullPointerException}.
 */
public class ExpressiveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An error with this message. */
  public ExpressiveException(String message) {
    super(message);
  }

  /** An error with this message, brought about by another. */
  public ExpressiveException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Never null. */
  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The same error with a wider place in front, such as a bar, a row or a file's name. */
  public ExpressiveException at(String place) {
    return new ExpressiveException(place + ": " + getMessage(), this);
  }
}
