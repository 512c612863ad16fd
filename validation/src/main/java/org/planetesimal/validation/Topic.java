package org.planetesimal.validation;

import java.util.List;

/**
 * One part of the validation.
 *
 * @param method says what is run and how it is measured
 */
record Topic(String title, String method, List<Check> checks, List<Exhibit> exhibits) {}
