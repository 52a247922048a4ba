/** Runs as one self-contained HTML page, with charts in SVG. */
@NullMarked
package org.freefista.app.internal.report;

import org.jspecify.annotations.NullMarked;
