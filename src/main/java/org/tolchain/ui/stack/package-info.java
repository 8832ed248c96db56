/** The stacks, their links and their results. */
@NullMarked
package org.tolchain.ui.stack;

import org.jspecify.annotations.NullMarked;
