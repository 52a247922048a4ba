/** Six textbook problems, each a short program. */
@NullMarked
package com.example.gallery;

import org.jspecify.annotations.NullMarked;
