/** Tables as spreadsheets save them. */
@NullMarked
package org.tolchain.io.table;

import org.jspecify.annotations.NullMarked;
