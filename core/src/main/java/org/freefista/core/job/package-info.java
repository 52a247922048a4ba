/**
 * What a problem offers to an application: work to run, and figures, pictures and files to show for
 * it.
 */
@NullMarked
package org.freefista.core.job;

import org.jspecify.annotations.NullMarked;
