package dev.expressive.core.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.expressive.core.ExpressiveException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One kind of model file: JSON that names its format and version. Comments and trailing commas, as
 * people leave them, are taken.
 *
 * @param kind such as "space"; the file's format is "expressive-" and this
 * @param version the newest that this release reads, and the one that it writes
 */
public record ModelFile(String kind, int version) {
  private static final int TOKENS_AT_MOST = 4_000_000;

  /** The file's root object, with its format and version checked. */
  public Json read(InputStream in) throws IOException {
    String text = Text.decode(Limits.readAll(in, Limits.TEXT_BYTES));
    if (Strings.isBlank(text)) {
      throw new ExpressiveException("is empty");
    }
    Json root = new Json(parse(text));
    String format = root.get("format").text("");
    if (!Names.same(format, format())) {
      String found = format.isEmpty() ? "missing" : Text.quote(format);
      throw new ExpressiveException(
          "is not a " + kind + " file: its format is " + found + " instead of '" + format() + "'");
    }
    double found = root.get("version").number();
    if (found < 1 || found != Math.rint(found)) {
      throw root.get("version").error("must be a whole number from 1");
    }
    if (found > version) {
      throw new ExpressiveException(
          "is version "
              + Decimals.of(found)
              + " of "
              + format()
              + ", and this release reads up to version "
              + version
              + ": update Expressive");
    }
    return root;
  }

  /** Writes the format, the version and these fields: maps, lists, arrays, text and numbers. */
  public void write(OutputStream out, Map<String, ?> fields) throws IOException {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("format", format());
    root.put("version", version);
    root.putAll(fields);
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    out.write(JSON.builder().prettyPrinter(layout).build().asBytes(root));
    out.write('\n');
  }

  private String format() {
    return "expressive-" + kind;
  }

  private static @Nullable Object parse(String text) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_YAML_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_SINGLE_QUOTES,
                JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxTokenCount(TOKENS_AT_MOST)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      Object root = JSON.std.without(JSON.Feature.USE_DEFERRED_MAPS).anyFrom(parser);
      if (parser.nextToken() != null) {
        throw new ExpressiveException(
            "line " + parser.currentLocation().getLineNr() + ": more follows the closing brace");
      }
      return root;
    } catch (StreamConstraintsException e) {
      String cause = String.valueOf(e.getOriginalMessage());
      throw new ExpressiveException(
          cause.contains("NestingDepth")
              ? "is nested deeper than the limit of 100"
              : cause.contains("TokenCount")
                  ? "has more than the limit of 4,000,000 names and values"
                  : "has a name, number or text that is too long",
          e);
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)( \\(start marker| \\(for |: enable `|\n).*", "");
      throw new ExpressiveException(
          (location == null ? "" : "line " + location.getLineNr() + ": ")
              + "not valid JSON: "
              + cause,
          e);
    }
  }
}
