/** The logistic problem on blocks, in two forms that the ordinary solver takes. Not API. */
@NullMarked
package org.freefista.spark.internal.fit;

import org.jspecify.annotations.NullMarked;
