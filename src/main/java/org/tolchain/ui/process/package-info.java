/** What a process can hold, and the shop's own processes. */
@NullMarked
package org.tolchain.ui.process;

import org.jspecify.annotations.NullMarked;
