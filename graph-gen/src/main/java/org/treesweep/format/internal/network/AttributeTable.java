package org.treesweep.format.internal.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.treesweep.format.internal.text.FileLimits;
import org.treesweep.format.internal.text.InputFile;
import org.treesweep.format.internal.text.LineScanner;
import org.treesweep.format.internal.text.Names;

/**
 * The attributes of all nodes, or of all links, as text. It has a column for each attribute and a
 * row for each node or link.
 */
public final class AttributeTable {

  private final InputFile file;
  private final Map<String, Values> columns = new LinkedHashMap<>();

  /** One attribute's values, by node or link. */
  public static final class Values {
    private final String name;
    private @Nullable String[] texts = new String[0];

    private Values(String name) {
      this.name = name;
    }

    String name() {
      return name;
    }

    public @Nullable String get(int row) {
      return row < texts.length ? texts[row] : null;
    }

    /** Sets a row's value. An empty text counts as no value. */
    public void set(int row, String text) {
      if (row >= texts.length) {
        texts = Arrays.copyOf(texts, row + row / 2 + 16);
      }
      texts[row] = text.isEmpty() ? null : text;
    }

    public void setIfAbsent(int row, String text) {
      if (get(row) == null) {
        set(row, text);
      }
    }

    /**
     * Sets a row's value, or appends to the one that is there. A weight that is given twice is then
     * no number and is refused, where keeping either would be a guess.
     */
    public void add(int row, String text) {
      String old = get(row);
      if (old == null) {
        set(row, text);
      } else if (old.length() < FileLimits.MOST_NAME_LENGTH) {
        set(row, old + "; " + text);
      }
    }

    /** Moves each row's value to the row that {@code place} gives. */
    void move(int[] place) {
      String[] moved = new String[place.length];
      for (int row = 0; row < place.length; row++) {
        moved[place[row]] = get(row);
      }
      texts = moved;
    }

    Optional<String> first() {
      return Arrays.stream(texts).filter(Objects::nonNull).findFirst();
    }
  }

  AttributeTable(InputFile file) {
    this.file = file;
  }

  /** The column of exactly this name, made if it is new. */
  public Values column(String name) {
    Values values = columns.get(name);
    if (values == null) {
      if (columns.size() == FileLimits.MOST_ATTRIBUTES) {
        throw FileLimits.past(file, 0, FileLimits.MOST_ATTRIBUTES, "different attributes");
      }
      values = new Values(name);
      columns.put(name, values);
    }
    return values;
  }

  /** The column of this name, or else of this name in another case or with a unit in brackets. */
  public Optional<Values> find(String name) {
    String wanted = Names.plain(name);
    return Optional.ofNullable(columns.get(name))
        .or(() -> all().filter(values -> values.name.equalsIgnoreCase(name)).findFirst())
        .or(() -> all().filter(values -> Names.plain(values.name).equals(wanted)).findFirst());
  }

  /** The column of the first of these names that is there. */
  Optional<Values> any(String... names) {
    return Stream.of(names).flatMap(name -> find(name).stream()).findFirst();
  }

  /** Gives a row these attributes, whose values are the line's words from {@code first} on. */
  public void setWords(int row, LineScanner lines, int first, String... names) {
    for (int i = 0; i < names.length; i++) {
      column(names[i]).set(row, lines.word(first + i));
    }
  }

  /** Forgets a column in which nothing was ever set. */
  public void dropIfEmpty(Values values) {
    if (values.texts.length == 0) {
      columns.remove(values.name, values);
    }
  }

  Stream<Values> all() {
    return columns.values().stream();
  }
}
