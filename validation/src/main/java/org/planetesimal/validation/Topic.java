package org.planetesimal.validation;

import java.util.List;

/**
 * One part of the validation.
 *
 * @param key its name on the command line
 * @param method says what is run and how it is measured
 */
record Topic(String key, String title, String method, List<Check> checks, List<Exhibit> exhibits) {}
