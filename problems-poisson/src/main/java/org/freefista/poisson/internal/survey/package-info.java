/** What a few frames tell about the whole stack, and whether the given settings fit them. */
@NullMarked
package org.freefista.poisson.internal.survey;

import org.jspecify.annotations.NullMarked;
