/** Opening and saving files. */
@NullMarked
package org.tolchain.io;

import org.jspecify.annotations.NullMarked;
