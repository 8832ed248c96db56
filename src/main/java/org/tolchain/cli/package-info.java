/** The command line. It computes nothing. */
@NullMarked
package org.tolchain.cli;

import org.jspecify.annotations.NullMarked;
