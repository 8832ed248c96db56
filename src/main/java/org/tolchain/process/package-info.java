/** What the shop can hold: processes, ISO fits, general tolerances and the flatness model. */
@NullMarked
package org.tolchain.process;

import org.jspecify.annotations.NullMarked;
