/** Equations written once as terms, put in order, and solved for many builds at a time. It knows nothing of parts. */
@NullMarked
package org.tolchain.planar.solver;

import org.jspecify.annotations.NullMarked;
