package org.planetesimal.validation.harness;

import java.util.List;

/**
 * One part of the validation.
 *
 * @param key its name on the command line
 * @param description says what is run and how it is measured; blank lines part its paragraphs
 * @param bands says where the bands come from, and why any is not the source's
 */
public record Topic(
    String key,
    String title,
    String description,
    String bands,
    List<Check> checks,
    List<Exhibit> exhibits) {}
