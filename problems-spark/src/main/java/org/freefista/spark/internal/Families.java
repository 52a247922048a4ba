package org.freefista.spark.internal;

import org.freefista.core.spi.Catalog;

/** Finds families and methods: the built-in ones, and those in the jars that Spark was given. */
public final class Families {
  private static final Catalog CATALOG = Catalog.discover(Families.class.getClassLoader());

  private Families() {}

  public static Catalog catalog() {
    return CATALOG;
  }
}
