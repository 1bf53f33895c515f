package org.mirsep.io.cuts;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.InputStream;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;

/** Steps through a JSON file. A method that reads a value reads the one that the cursor is on. */
final class JsonCursor {
  private static final int LONGEST_TOKEN = 1 << 16;
  private static final int DEEPEST = 64;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxStringLength(LONGEST_TOKEN)
                  .maxNumberLength(LONGEST_TOKEN)
                  .build())
          .build();

  private final InputFile file;
  private final JsonParser parser;
  private String key = "";

  /** Reads the members of a file's object. */
  interface Reader<T> {
    T read(JsonCursor json) throws IOException;
  }

  private JsonCursor(InputFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Reads a file that is one JSON object. */
  static <T> T read(InputFile file, Reader<T> reader) throws InputException {
    try (InputFile.Chunks chunks = file.text();
        JsonParser parser = JSON.createParser(new ChunkStream(chunks))) {
      return new JsonCursor(file, parser).document(reader);
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw new InputException(file.path(), "not a cut file, which is JSON: " + e.getMessage());
    }
  }

  private <T> T document(Reader<T> reader) throws IOException {
    boolean opened = false;
    try {
      if (parser.nextToken() == null) {
        throw new InputException(file.path(), "the file is empty");
      }
      opened = parser.isExpectedStartObjectToken();
      if (opened) {
        T result = reader.read(this);
        if (parser.nextToken() != null) {
          throw error("expected the end of the file");
        }
        return result;
      }
    } catch (JsonEOFException e) {
      throw error("the file is cut short");
    } catch (JsonProcessingException e) {
      if (opened) {
        // What follows the cause is advice on the parser's own settings.
        String cause = e.getOriginalMessage().split(": enable `|, from `| \\(for ", 2)[0];
        throw error("bad JSON: " + cause);
      }
    }
    throw error("not a cut file, which is a JSON object");
  }

  void expectObject() throws IOException {
    expect(parser.isExpectedStartObjectToken(), "an object");
  }

  void expectArray() throws IOException {
    expect(parser.isExpectedStartArrayToken(), "an array");
  }

  /** Moves to the value of an object's next member, if there is one. */
  boolean nextMember() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      key = name;
      parser.nextToken();
    }
    return name != null;
  }

  /** The name of the member that {@link #nextMember} last moved to. */
  String key() {
    return key;
  }

  /** Moves to an array's next element, if there is one. */
  boolean nextElement() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  String string() throws IOException {
    expect(parser.hasToken(JsonToken.VALUE_STRING), "a string");
    return parser.getText();
  }

  /** The nearest double. */
  double number() throws IOException {
    expect(parser.currentToken().isNumeric(), "a number");
    return parser.getDoubleValue();
  }

  void skipValue() throws IOException {
    parser.skipChildren();
  }

  InputException error(String cause) {
    return new InputException(file.path(), parser.currentLocation().getLineNr(), cause);
  }

  private void expect(boolean found, String what) throws IOException {
    if (!found) {
      throw error("expected " + what + ", found " + InputException.quote(parser.getText()));
    }
  }

  private static final class ChunkStream extends InputStream {
    private final InputFile.Chunks chunks;

    ChunkStream(InputFile.Chunks chunks) {
      this.chunks = chunks;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      byte[] chunk = new byte[length];
      int count = chunks.read(chunk, 0);
      System.arraycopy(chunk, 0, buffer, offset, count);
      return count == 0 && length > 0 ? -1 : count;
    }
  }
}
