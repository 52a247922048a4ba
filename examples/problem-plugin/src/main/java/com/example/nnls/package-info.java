/** A plugin with a new problem. */
@NullMarked
package com.example.nnls;

import org.jspecify.annotations.NullMarked;
