/** Running a job with one method or several, and recording what happened. */
@NullMarked
package org.freefista.app.internal.run;

import org.jspecify.annotations.NullMarked;
