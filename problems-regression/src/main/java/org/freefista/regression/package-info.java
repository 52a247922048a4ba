/** The regression engine: objectives, paths, cross-validation, models and families. */
@NullMarked
package org.freefista.regression;

import org.jspecify.annotations.NullMarked;
