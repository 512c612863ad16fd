package org.planetesimal.cli;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planetesimal.InvalidInputException;

/** Part {@code index} of {@code count} of a sweep, counted from 1. */
record Shard(int index, int count) {
  static final int MAX_COUNT = 1000;
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count && shard.count <= MAX_COUNT) {
        return shard;
      }
    }
    throw new InvalidInputException(
        ("--shard is '" + text + "'; it must be K/N, such as 3/16, with K from 1 to N and N at")
            + (" most " + MAX_COUNT + "."));
  }

  /** Each shard has a folder of its own, so that all jobs can be given the same --out. */
  Path folderIn(Path sweepFolder) {
    return sweepFolder.resolve(name());
  }

  String digest(String sweepDigest) {
    return sweepDigest + "-" + name();
  }

  private String name() {
    return "shard-" + index + "-of-" + count;
  }
}
