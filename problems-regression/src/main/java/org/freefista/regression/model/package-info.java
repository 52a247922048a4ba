/** Fitted models, and their files. */
@NullMarked
package org.freefista.regression.model;

import org.jspecify.annotations.NullMarked;
