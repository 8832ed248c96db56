/** An assembly along one line: the route between two picks, how its parts seat, and the links that result. */
@NullMarked
package org.tolchain.chain;

import org.jspecify.annotations.NullMarked;
