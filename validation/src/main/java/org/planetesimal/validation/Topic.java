package org.planetesimal.validation;

import java.util.List;

/**
 * One part of the validation.
 *
 * @param key its name on the command line
 * @param method says what is run and how it is measured
 * @param bands says where the bands come from, and why any is not the source's
 */
record Topic(
    String key,
    String title,
    String method,
    String bands,
    List<Check> checks,
    List<Exhibit> exhibits) {}
