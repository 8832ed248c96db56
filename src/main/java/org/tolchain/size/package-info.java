/** Units, and sizes as a designer writes them. */
@NullMarked
package org.tolchain.size;

import org.jspecify.annotations.NullMarked;
