package org.freefista.core;

/**
 * A fault in what the user gave: a file, an option or a combination of them. The message is shown
 * as it is, so it names the file, the line or frame, the cause and the remedy.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception with a message fit for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Makes an exception with a message fit for the user, and its technical cause. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
