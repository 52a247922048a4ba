/** Free-FISTA as a plain library. */
@NullMarked
package com.example.plain;

import org.jspecify.annotations.NullMarked;
