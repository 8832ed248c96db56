/** The open document, its history and its results. It knows nothing of JavaFX. */
@NullMarked
package org.tolchain.workspace;

import org.jspecify.annotations.NullMarked;
