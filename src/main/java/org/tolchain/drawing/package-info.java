/** The immutable document and what it holds. */
@NullMarked
package org.tolchain.drawing;

import org.jspecify.annotations.NullMarked;
