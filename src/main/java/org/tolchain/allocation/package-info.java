/** The inverse problem: from a stack's limits to its tolerances. */
@NullMarked
package org.tolchain.allocation;

import org.jspecify.annotations.NullMarked;
