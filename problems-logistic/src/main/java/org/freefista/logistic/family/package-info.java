/** The families of regression whose labels are classes. */
@NullMarked
package org.freefista.logistic.family;

import org.jspecify.annotations.NullMarked;
