/** Writes a report as a workbook with live formulas. */
@NullMarked
package org.tolchain.report.xlsx;

import org.jspecify.annotations.NullMarked;
