/** Writes a report as one web page. */
@NullMarked
package org.tolchain.report.html;

import org.jspecify.annotations.NullMarked;
