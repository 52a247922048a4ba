package org.freefista.core.job;

/**
 * One named value in a summary and in JSON.
 *
 * @param key the JSON field, in lower case with underscores
 * @param label what a person reads in front of the value, with its unit; with an empty one, only
 *     JSON has the figure
 * @param value a number, string or boolean, or a list or string-keyed map of these; a list of maps
 *     is shown as a table
 */
public record Figure(String key, String label, Object value) {}
