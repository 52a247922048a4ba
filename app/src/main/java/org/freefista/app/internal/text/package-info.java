/** Runs and figures as text for people, and as JSON for programs. */
@NullMarked
package org.freefista.app.internal.text;

import org.jspecify.annotations.NullMarked;
