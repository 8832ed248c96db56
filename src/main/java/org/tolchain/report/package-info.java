/** The results of a document, set out for a design review: PDF, HTML, and a workbook with live formulas. */
@NullMarked
package org.tolchain.report;

import org.jspecify.annotations.NullMarked;
