/** Lays a report out on pages. */
@NullMarked
package org.tolchain.report.pdf;

import org.jspecify.annotations.NullMarked;
