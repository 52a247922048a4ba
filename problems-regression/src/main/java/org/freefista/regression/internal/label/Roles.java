package org.freefista.regression.internal.label;

import org.freefista.tables.schema.Role;

/** The columns that a regression sets aside, beside the label and the weights. */
public final class Roles {
  public static final Role EXPOSURE = new Role("exposure", Role.Kind.POSITIVE);
  public static final Role GROUPS = new Role("fold-groups", Role.Kind.TEXT);

  private Roles() {}
}
