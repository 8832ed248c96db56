/** The response of an assembly along one line: bonuses, floats, and contacts that compete. */
@NullMarked
package org.tolchain.stack.seating;

import org.jspecify.annotations.NullMarked;
