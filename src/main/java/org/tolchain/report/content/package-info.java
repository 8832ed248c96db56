/** What a report says, as blocks that any format can lay out. */
@NullMarked
package org.tolchain.report.content;

import org.jspecify.annotations.NullMarked;
