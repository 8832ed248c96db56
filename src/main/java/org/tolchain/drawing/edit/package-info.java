/** Edits of a document, and the snaps that aim them. */
@NullMarked
package org.tolchain.drawing.edit;

import org.jspecify.annotations.NullMarked;
