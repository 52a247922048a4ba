/** What joins logistic regression to an application. Nothing here is API. */
@NullMarked
package org.freefista.logistic.internal;

import org.jspecify.annotations.NullMarked;
