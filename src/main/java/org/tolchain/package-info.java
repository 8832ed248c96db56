/** Tolchain, a workbench for mechanical tolerance analysis. */
@NullMarked
package org.tolchain;

import org.jspecify.annotations.NullMarked;
