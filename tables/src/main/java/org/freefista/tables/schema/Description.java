package org.freefista.tables.schema;

/**
 * How one column of a file was understood, for people.
 *
 * @param meaning what it holds, such as "numbers in kg" or "text of 4 levels"
 * @param features how many features it gives
 * @param missing how many of its cells are missing
 * @param note what the warnings said of it, or the empty text
 */
public record Description(String name, String meaning, int features, long missing, String note) {}
