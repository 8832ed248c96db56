/** The document's own format. */
@NullMarked
package org.tolchain.io.json;

import org.jspecify.annotations.NullMarked;
