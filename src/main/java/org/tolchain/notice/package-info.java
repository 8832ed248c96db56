/** What the product has to tell its user: refusals and warnings. */
@NullMarked
package org.tolchain.notice;

import org.jspecify.annotations.NullMarked;
