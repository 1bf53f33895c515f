package org.mirsep.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be used. The message is one line: the file, the line if any, the cause. */
public final class InputException extends IOException {
  /** The cause for bytes that are text in no encoding that is read. */
  public static final String NOT_UTF_8 = "the text cannot be decoded; save the file as UTF-8";

  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  private final long line;

  public InputException(Path file, String cause) {
    this(file, 0, cause);
  }

  /** Lines count from 1; 0 stands for the file as a whole. */
  public InputException(Path file, long line, String cause) {
    super(printable(file + (line > 0 ? ", line " + line : "") + ": " + cause));
    this.line = line;
  }

  /** Puts a failure of the file system or of a decompressor into plain words. */
  public static InputException of(Path file, String action, IOException failure) {
    if (failure instanceof InputException known) {
      return known;
    }
    InputException plain = new InputException(file, action + ": " + reason(failure));
    plain.initCause(failure);
    return plain;
  }

  public long line() {
    return line;
  }

  /** Text from a file, shortened to fit in a message. */
  public static String quote(String text) {
    boolean fits = text.length() <= QUOTED_LENGTH;
    return "'" + (fits ? text : text.substring(0, QUOTED_LENGTH) + "...") + "'";
  }

  /** The text without control characters, which could break the line or drive the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof CharacterCodingException) {
      return NOT_UTF_8;
    }
    if (failure instanceof EOFException) {
      return "it is cut short";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
