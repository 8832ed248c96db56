/** The drawing as SVG, PNG and PDF. */
@NullMarked
package org.tolchain.io.image;

import org.jspecify.annotations.NullMarked;
