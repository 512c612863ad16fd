package org.planetesimal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual's links, and the source's mentions of its pages, from going stale. */
class ManualLinksTest {
  private static final Path ROOT = Path.of("..");

  /** The target of a link or image, unless it has a scheme such as https. */
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");

  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^```.*?^```");
  private static final Pattern MENTION = Pattern.compile("(?<![\\w/])(docs/[\\w/-]+\\.md)");
  private static final Pattern SOURCE_FILE = Pattern.compile(".*\\.(java|html|js|xml|md|txt)");

  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<Path> pages = manual();
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      brokenLinks(page).forEach(link -> broken.add(page + ": " + link));
    }
    assertThat(pages).hasSizeGreaterThan(1);
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPageThatTheSourceMentionsExists() throws IOException {
    List<String> mentions = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Path file : sources()) {
      for (String page : found(MENTION, new String(Files.readAllBytes(file), UTF_8))) {
        mentions.add(page);
        if (!Files.exists(ROOT.resolve(page))) {
          missing.add(file + ": " + page);
        }
      }
    }
    assertThat(mentions).isNotEmpty();
    assertThat(missing).isEmpty();
  }

  @Test
  void missingPagesAndHeadingsAreFound(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("a.md");
    Files.writeString(
        page,
        """
        # The paper's `run` (section 3.2)
        ## Twice
        ## Twice
        [a](#the-papers-run-section-32) [b](a.md#twice-1) [c](https://example.org/gone.md)
        [d](#gone) [e](gone.md) [f](a.md#twice-2)
        """);
    assertThat(brokenLinks(page)).containsExactly("#gone", "gone.md", "a.md#twice-2");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : found(RELATIVE_LINK, prose(page))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** Returns the anchors that GitHub gives a page's headings. It numbers those that repeat. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String heading : found(HEADING, prose(page))) {
      String name =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd} _-]", "").replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> manual() throws IOException {
    List<Path> pages = new ArrayList<>(textFiles(ROOT.resolve("docs")));
    pages.add(ROOT.resolve("README.md"));
    return pages;
  }

  /** Returns each module's text files, and the manual, whose generated pages quote the source. */
  private static List<Path> sources() throws IOException {
    List<Path> files = manual();
    try (Stream<Path> modules = Files.list(ROOT)) {
      for (Path source : modules.map(m -> m.resolve("src")).filter(Files::isDirectory).toList()) {
        files.addAll(textFiles(source));
      }
    }
    return files;
  }

  private static List<Path> textFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> SOURCE_FILE.matcher(file.toString()).matches()).toList();
    }
  }
}
