package dev.expressive.core.internal;

import static dev.expressive.core.internal.Lists.toList;

import dev.expressive.core.ExpressiveException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a model file that knows its place there, so that every error can name it. */
public final class Json {
  private final @Nullable Object value;
  private final @Nullable Json parent;

  /** A field's name or an item's index. The place is spelled out only for an error. */
  private final Object step;

  Json(@Nullable Object root) {
    this(root, null, "");
  }

  private Json(@Nullable Object value, @Nullable Json parent, Object step) {
    this.value = value;
    this.parent = parent;
    this.step = step;
  }

  public boolean isPresent() {
    return value != null;
  }

  /** The field of this object, in any letter case; it may be absent. */
  public Json get(String name) {
    Map<?, ?> fields = fields();
    Object field = fields.get(name);
    return new Json(
        field != null ? field : Names.find(name, names()).map(fields::get).orElse(null),
        this,
        name);
  }

  /** The names of this object's fields, in the file's order. */
  public List<String> names() {
    return fields().keySet().stream().map(String::valueOf).collect(toList());
  }

  /** Refuses other fields than these, since a mistyped one would silently do nothing. */
  public Json only(Collection<String> known) {
    Set<String> seen = new HashSet<>();
    for (String name : names()) {
      if (!seen.add(within(() -> Names.require("field", name, known)))) {
        throw error("has the field " + Text.quote(name) + " twice");
      }
    }
    return this;
  }

  public List<Json> items() {
    if (!(value instanceof List<?> list)) {
      throw expected("a list");
    }
    List<Json> items = new ArrayList<>(list.size());
    for (Object item : list) {
      items.add(new Json(item, this, items.size()));
    }
    return items;
  }

  public String text() {
    if (!(value instanceof String text)) {
      throw expected("text");
    }
    return Strings.strip(text);
  }

  public String text(String fallback) {
    return isPresent() ? text() : fallback;
  }

  public double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    return Decimals.parse(value instanceof String text ? text : "")
        .orElseThrow(() -> expected("a number"));
  }

  public double number(double fallback) {
    return isPresent() ? number() : fallback;
  }

  public double[] numbers() {
    return items().stream().mapToDouble(Json::number).toArray();
  }

  /** Builds something of this value, naming the value's place in any error. */
  public <T> T within(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (ExpressiveException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(place()) ? e : e.at(place());
    }
  }

  public ExpressiveException error(String cause) {
    return new ExpressiveException(parent == null ? cause : place() + ": " + cause);
  }

  private String place() {
    String outer = parent == null ? "" : parent.place();
    return step instanceof Integer
        ? outer + "[" + step + "]"
        : outer + (outer.isEmpty() ? "" : ".") + step;
  }

  private Map<?, ?> fields() {
    if (!(value instanceof Map<?, ?> map)) {
      throw expected("an object in braces");
    }
    return map;
  }

  private ExpressiveException expected(String kind) {
    return error(
        value == null ? "is missing" : "must be " + kind + ", not " + Text.quote(value.toString()));
  }
}
