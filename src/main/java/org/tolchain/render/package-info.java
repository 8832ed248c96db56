/** From a document to lines, fills and text, drawn once for the screen, picking and every export. */
@NullMarked
package org.tolchain.render;

import org.jspecify.annotations.NullMarked;
