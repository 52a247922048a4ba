/** The problem {@code regression} and the command {@code predict}. Not API. */
@NullMarked
package org.freefista.regression.internal.job;

import org.jspecify.annotations.NullMarked;
