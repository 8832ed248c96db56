/** DXF: tags first, then records, then the drawing. */
@NullMarked
package org.tolchain.io.dxf;

import org.jspecify.annotations.NullMarked;
