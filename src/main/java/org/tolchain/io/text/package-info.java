/** Files as bytes and as text. */
@NullMarked
package org.tolchain.io.text;

import org.jspecify.annotations.NullMarked;
