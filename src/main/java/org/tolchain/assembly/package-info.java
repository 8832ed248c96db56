/** Parts as they are placed, their features, what dimensions and frames say of each, and where parts touch. */
@NullMarked
package org.tolchain.assembly;

import org.jspecify.annotations.NullMarked;
